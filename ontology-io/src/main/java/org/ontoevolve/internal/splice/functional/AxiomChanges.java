package org.ontoevolve.internal.splice.functional;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.owlapi.OwlWriter;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.FileChange;

/** A change of triples, as the written axioms that go and the new ones that come. */
final class AxiomChanges {
  private static final Pattern CHAINED = Pattern.compile("Equivalent.*|SameIndividual");

  final Set<WrittenAxiom> removed = new LinkedHashSet<>();
  final List<FunctionalNode> added = new ArrayList<>();

  /** Axioms that stay, but share triples with those that change. */
  final Set<WrittenAxiom> related = new HashSet<>();

  /** The IRIs of the ontology and its version afterwards. */
  final List<String> identifiers;

  private final FunctionalFile file;
  private final StatementSyntax before;
  private final Map<String, FunctionalNode> going = new HashMap<>();
  private final Map<String, FunctionalNode> coming = new LinkedHashMap<>();

  /** How many copies go, for axioms of which each copy has blank nodes of its own. */
  private final Map<String, Integer> copiesGoing = new HashMap<>();

  private final Set<String> touchedCores = new HashSet<>();
  private final Set<String> vanishingCores = new HashSet<>();
  private final Set<String> found = new HashSet<>();

  AxiomChanges(FunctionalFile file, FileChange change) {
    this.file = file;
    TripleLookup oldTriples = change.triplesBefore();
    TripleLookup newTriples = change.triplesAfter();
    Node oldOntology =
        file.identifiers.isEmpty()
            ? OwlWriter.headerOf(oldTriples).filter(Node::isBlank).orElse(Node.ANY)
            : NodeFactory.createURI(file.identifiers.get(0).value());
    Node newOntology =
        newTriples.objects(oldOntology, OwlTerms.TYPE).contains(OwlTerms.owl("Ontology"))
            ? oldOntology
            : OwlWriter.headerOf(newTriples).orElse(Node.ANY);
    List<Node> moved =
        oldOntology.equals(newOntology) ? List.of() : List.of(oldOntology, newOntology);
    Map<String, String> labels = new HashMap<>();
    file.anonymousLabels.forEach(
        label -> labels.put(change.before().blank(label).getBlankNodeLabel(), label));
    before = new StatementSyntax(oldTriples, oldOntology, labels);
    StatementSyntax after = new StatementSyntax(newTriples, newOntology, labels);
    identifiers = after.identifiers();
    compare(
        withThoseAbout(moved, oldTriples, change.oldStatements()),
        withThoseAbout(moved, newTriples, change.newStatements()),
        after);
    candidates(oldOntology).forEach(this::match);
    if (!found.containsAll(going.keySet())) {
      going.keySet().removeAll(found);
      throw new CannotSplice(
          "the file spells this axiom in an unusual way: "
              + file.spelling.print(going.values().iterator().next()));
    }
    added.addAll(coming.values());
  }

  private static List<OwlStatement> withThoseAbout(
      List<Node> subjects, TripleLookup triples, List<OwlStatement> statements) {
    List<Triple> about =
        subjects.stream().flatMap(subject -> triples.about(subject).stream()).toList();
    return Stream.concat(
            statements.stream(), new StatementFinder(triples).statementsOf(about).stream())
        .distinct()
        .toList();
  }

  private void compare(
      List<OwlStatement> oldStatements, List<OwlStatement> newStatements, StatementSyntax after) {
    for (OwlStatement statement : oldStatements) {
      boolean structured =
          statement.main().getSubject().isBlank() || statement.main().getObject().isBlank();
      for (FunctionalNode axiom : before.of(statement)) {
        String key = AxiomKeys.of(axiom);
        going.put(key, axiom);
        touchedCores.add(core(axiom));
        if (structured
            && !axiom.hasAnonymousIndividual()
            && !axiom.is(FunctionalNode.ANNOTATION)
            && !axiom.is("Import")) {
          copiesGoing.merge(key, 1, Integer::sum);
        } else {
          vanishingCores.add(core(axiom));
        }
      }
    }
    for (OwlStatement statement : newStatements) {
      for (FunctionalNode axiom : after.of(statement)) {
        String key = AxiomKeys.of(axiom);
        vanishingCores.remove(core(axiom));
        if (copiesGoing.getOrDefault(key, 0) > 1) {
          copiesGoing.merge(key, -1, Integer::sum);
        } else if (going.remove(key) == null) {
          coming.put(key, axiom);
        }
      }
    }
  }

  private static String core(FunctionalNode axiom) {
    return AxiomKeys.of(axiom.withoutAnnotations());
  }

  /** The axioms under the terms that lose some, and any that may link those terms to others. */
  private List<WrittenAxiom> candidates(Node ontology) {
    Stream<String> terms =
        going.values().stream().filter(axiom -> !HeaderEdits.holds(axiom)).map(AxiomSubjects::of);
    boolean chained =
        going.values().stream().anyMatch(axiom -> CHAINED.matcher(axiom.value()).matches());
    return Stream.of(
            file.header.stream(),
            Stream.concat(terms, Stream.of(ontology).filter(Node::isURI).map(Node::getURI))
                .distinct()
                .flatMap(term -> file.about(term).stream()),
            chained ? file.chains.stream() : Stream.<WrittenAxiom>empty())
        .flatMap(axioms -> axioms)
        .distinct()
        .toList();
  }

  private void match(WrittenAxiom written) {
    FunctionalNode axiom = before.inHeader(file.node(written));
    if (isChain(axiom)) {
      matchChain(written, axiom);
    } else if (touchedCores.contains(core(axiom))) {
      (goes(axiom) ? removed : related).add(written);
    }
  }

  /** Whether an axiom stands for several triples, each of which links two of its operands. */
  static boolean isChain(FunctionalNode axiom) {
    return axiom.operands().size() > 2 && CHAINED.matcher(axiom.value()).matches();
  }

  /**
   * A plain copy of an annotated axiom has no triple of its own, and goes with the last of them.
   */
  private boolean goes(FunctionalNode axiom) {
    String key = AxiomKeys.of(axiom);
    if (going.containsKey(key)) {
      found.add(key);
      return !copiesGoing.containsKey(key) || copiesGoing.merge(key, -1, Integer::sum) >= 0;
    }
    if (!copiesGoing.containsKey(key) && axiom.annotations().isEmpty() && !hasExpression(axiom)) {
      coming.remove(key);
    }
    return vanishingCores.contains(key);
  }

  private static boolean hasExpression(FunctionalNode axiom) {
    return !axiom.is("Declaration")
        && axiom.operands().stream().anyMatch(operand -> !operand.children().isEmpty());
  }

  /** Where a link goes, the chain falls into the pieces on both sides of it. */
  private void matchChain(WrittenAxiom written, FunctionalNode chain) {
    List<FunctionalNode> operands = before.linkedOperands(file, written);
    List<FunctionalNode> pieces = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= operands.size(); end++) {
      if (end == operands.size() || goes(withOperands(chain, operands.subList(end - 1, end + 1)))) {
        pieces.add(withOperands(chain, operands.subList(start, end)));
        start = end;
      }
    }
    if (pieces.size() > 1) {
      removed.add(written);
      pieces.stream().filter(piece -> piece.operands().size() > 1).forEach(added::add);
    }
  }

  private static FunctionalNode withOperands(FunctionalNode axiom, List<FunctionalNode> operands) {
    return FunctionalNode.call(
        axiom.value(), Stream.concat(axiom.annotations().stream(), operands.stream()).toList());
  }
}
