package org.ontoevolve.internal.report.statement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.AnnotationFinder;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlStatement.AxiomAnnotation;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;

/** The statements with blank nodes that a patch touches in one graph, either before or after it. */
final class PatchSide {
  private final boolean after;
  private final TermDisplay names;
  private final Set<Triple> changed;
  private final TripleLookup triples;
  private final StatementFinder finder;
  private final AxiomText text;

  /** The main triple of each touched statement, with the first quad that touches it. */
  private final Map<Triple, Quad> touched = new LinkedHashMap<>();

  /** The individuals without a name that some line has described in full. */
  private final Set<Node> described = new HashSet<>();

  private final Map<String, List<StatementLine>> lines = new LinkedHashMap<>();

  /** The side that has its {@code own} quads, and lacks the {@code others}. */
  PatchSide(boolean after, List<Quad> own, List<Quad> others, TermDisplay names) {
    this.after = after;
    this.names = names;
    this.changed = triples(own);
    this.triples = names.triples().minus(triples(others)).plus(TripleLookup.of(changed));
    this.finder = new StatementFinder(triples);
    this.text = new AxiomText(names, triples);
    for (Quad quad : own) {
      finder.mainTriplesOf(quad.asTriple()).forEach(main -> touched.putIfAbsent(main, quad));
    }
  }

  /** The lines, by their exact content. A statement that both sides have is told on both. */
  Map<String, List<StatementLine>> lines(PatchSide other) {
    Map<Triple, Quad> mains = new LinkedHashMap<>(touched);
    other.touched.forEach(
        (main, quad) -> {
          if (!other.changed.contains(main) && triples.about(main.getSubject()).contains(main)) {
            mains.putIfAbsent(main, quad);
          }
        });
    mains.keySet().stream()
        .sorted(Comparator.comparingInt(this::turn))
        .forEach(main -> add(finder.statement(main), Objects.requireNonNull(mains.get(main))));
    return lines;
  }

  /**
   * A statement about a blank node waits for the lines that may tell it: first come those that
   * nothing leads to, then those of shared nodes, and last those that one triple leads to.
   */
  private int turn(Triple main) {
    int pointers = main.getSubject().isBlank() ? triples.pointingAt(main.getSubject()).size() : 0;
    return pointers == 1 ? 2 : Math.min(pointers, 1);
  }

  private void add(OwlStatement statement, Quad source) {
    Triple main = statement.main();
    Triple shown = main;
    if (statement.axiom() instanceof OwlAxiom.StrayAnnotation
        && !statement.annotations().isEmpty()) {
      shown =
          new AnnotationFinder(triples)
              .triplesNamedBy(main.getSubject()).stream().findFirst().orElse(main);
    }
    Node subject = shown.getSubject();
    boolean individual = subject.isBlank() && !new BlankStructures(triples).isStructure(subject);
    boolean told = individual && described.contains(subject);
    if (told && statement.annotations().isEmpty()) {
      return;
    }
    Node term = subject.isBlank() ? null : subject;
    BlankNodeText exact = BlankNodeText.exact(triples);
    String key = exact.term(subject) + " " + exact.pair(shown.getPredicate(), shown.getObject());
    BlankNodeText line = text.line();
    String words;
    if (term != null) {
      words = line.pair(shown.getPredicate(), shown.getObject());
    } else {
      words = individual ? aboutIndividual(shown, line) : axiom(statement);
    }
    if (!told && shown.equals(main) && (term == null || main.getObject().isBlank())) {
      add(key, term, words, source);
      line.spelled().stream().filter(this::isWhollyChanged).forEach(described::add);
    }
    addNotes(statement.annotations(), key, term, words, source);
  }

  private void addNotes(
      List<AxiomAnnotation> notes, String on, @Nullable Node term, String axiom, Quad source) {
    for (AxiomAnnotation note : notes) {
      String key = on + " " + BlankNodeText.exact(triples).pair(note.property(), note.value());
      String words = text.line().pair(note.property(), note.value());
      add(key, term, words + ", as a note on " + axiom, source);
      addNotes(note.annotations(), key, term, words, source);
    }
  }

  private void add(String key, @Nullable Node term, String words, Quad source) {
    lines
        .computeIfAbsent(key, unused -> new ArrayList<>())
        .add(new StatementLine(after, term, () -> words + names.graph(source), source));
  }

  private String aboutIndividual(Triple triple, BlankNodeText line) {
    String individual = line.term(triple.getSubject());
    return isWhollyChanged(triple.getSubject())
        ? individual
        : individual + " " + text.line().pair(triple.getPredicate(), triple.getObject());
  }

  /** What OWL has no words for is shown as it is written. */
  private String axiom(OwlStatement statement) {
    OwlAxiom axiom = statement.axiom();
    return axiom instanceof OwlAxiom.UnusedExpression
            || axiom instanceof OwlAxiom.MalformedAxiom
            || axiom instanceof OwlAxiom.SwrlRule
        ? text.line().term(statement.main().getSubject())
        : text.axiom(axiom);
  }

  private boolean isWhollyChanged(Node node) {
    return changed.containsAll(triples.about(node));
  }

  private static Set<Triple> triples(List<Quad> quads) {
    return quads.stream().map(Quad::asTriple).collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
