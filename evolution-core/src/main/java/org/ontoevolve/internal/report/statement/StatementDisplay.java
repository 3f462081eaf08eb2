package org.ontoevolve.internal.report.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.shapes.ShapeSet;
import org.ontoevolve.internal.statement.StatementGraph;

/**
 * Whole statements as an editor knows them, in labels and Manchester syntax, or as triples where
 * they are data.
 */
public final class StatementDisplay {
  private record Version(StatementGraph graph, StatementFinder finder) {}

  private final TermDisplay names;
  private final AxiomText axioms;
  private final List<Version> versions;

  private final ShapeSet shapes;
  private final boolean asTriples;

  /**
   * For the statements of some versions of a knowledge base, of which the first is the usual.
   *
   * @param additions the quads that later versions add
   */
  public StatementDisplay(LoadedKb kb, List<Quad> additions, List<StatementGraph> graphs) {
    this(
        new TermDisplay(kb.kb(), additions, kb.constraints().shapes().prefixes()),
        graphs,
        kb.constraints().shapes(),
        kb.statements().filter(it -> !it.profile().reasons()).isPresent());
  }

  /** For the axioms of some versions of a file, of which the first is the usual. */
  public StatementDisplay(TermDisplay names, List<StatementGraph> graphs) {
    this(names, graphs, ShapeSet.NONE, false);
  }

  /** For one version of a knowledge base's own statements, with its texts left whole. */
  public StatementDisplay(LoadedKb kb, Document version, Document imports) {
    this(
        new TermDisplay(version, imports),
        List.of(StatementGraph.of(version, imports)),
        kb.constraints().shapes(),
        kb.statements().filter(it -> !it.profile().reasons()).isPresent());
  }

  private StatementDisplay(
      TermDisplay names, List<StatementGraph> graphs, ShapeSet shapes, boolean asTriples) {
    this.shapes = shapes;
    this.asTriples = asTriples;
    this.names = names;
    this.axioms = new AxiomText(names, names.triples());
    this.versions = graphs.stream().map(graph -> new Version(graph, graph.statements())).toList();
  }

  /** A term with its identifier and label, a literal, or what is said of a blank node. */
  public String term(Node term) {
    if (!term.isBlank()) {
      return names.term(term);
    }
    return (asTriples ? new AxiomText(names, describing(term)) : axioms).line().term(term);
  }

  /** Like {@link #term}, but a blank node goes by the way that leads to it, if there is one. */
  public String node(Node node) {
    return node.isBlank() ? BlankNodeRoute.of(node, names, describing(node)) : names.term(node);
  }

  /** One version's triples, since all together would give a node its old and its new values. */
  private TripleLookup describing(Node blank) {
    return versions.stream()
        .map(version -> version.graph().triples())
        .filter(it -> !it.about(blank).isEmpty())
        .findFirst()
        .orElseGet(names::triples);
  }

  public TermDisplay names() {
    return names;
  }

  /** The shapes that the statements are judged by. */
  public ShapeSet shapes() {
    return shapes;
  }

  /** The statement of a main triple, from the first version that has it. */
  public OwlStatement statement(Triple main) {
    return versions.stream()
        .filter(version -> version.graph().contains(main))
        .findFirst()
        .orElse(versions.get(0))
        .finder()
        .statement(main);
  }

  public boolean isImported(Triple main) {
    return versions.get(0).graph().isImported(main);
  }

  /** What a statement says, without the remarks on it. */
  public String axiom(Triple main) {
    return axiom(statement(main));
  }

  /** What a statement says, without the remarks on it. */
  public String axiom(OwlStatement statement) {
    if (asTriples && statement.triples().size() == 1) {
      Triple main = statement.main();
      String subject = node(main.getSubject());
      return (main.getSubject().isBlank() && !subject.startsWith("[")
              ? "[" + subject + "]"
              : subject)
          + " "
          + (main.getObject().isBlank()
              ? names.term(main.getPredicate())
                  + " "
                  + names.blank(main.getObject(), describing(main.getObject()))
              : names.pair(main.getPredicate(), main.getObject()));
    }
    return statement.axiom() instanceof OwlAxiom.AnnotationAssertion note
        ? term(note.subject()) + " " + property(note.property()) + " " + term(note.value())
        : axioms.axiom(statement.axiom());
  }

  /** A statement with the remarks on it, such as its sources. */
  public String annotated(OwlStatement statement) {
    return axiom(statement) + remarks(statement.annotations());
  }

  private String remarks(List<OwlStatement.AxiomAnnotation> remarks) {
    return remarks.isEmpty()
        ? ""
        : remarks.stream()
            .map(it -> property(it.property()) + " " + term(it.value()) + remarks(it.annotations()))
            .sorted()
            .collect(Collectors.joining(", ", " {", "}"));
  }

  /** An annotation property goes by its label alone, as in an editor. */
  public String property(Node property) {
    return Objects.requireNonNullElseGet(names.shortLabel(property), () -> term(property));
  }

  /** The first few of some terms, and how many more there are. */
  public String terms(List<Node> terms, int shown) {
    int named = terms.size() <= shown + 1L ? terms.size() : shown;
    List<String> parts = new ArrayList<>(terms.stream().limit(named).map(this::term).toList());
    if (named < terms.size()) {
      parts.add(ReportProse.number(terms.size() - named) + " more");
    }
    return ReportProse.series(parts);
  }
}
