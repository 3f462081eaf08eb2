package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.DataRange;
import org.ontoevolve.internal.axiom.EntityKinds;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.el.ShortestPaths.PathStep;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/** Finds literals that are ill-typed, or outside the range of their property or of one above it. */
final class LiteralChecker implements StatementChecker {
  /** A data range of a property, and the statements that give it that. */
  private record StatedRange(DataRange range, List<Triple> reasons) {}

  private final Map<Triple, Justification> faults = new HashMap<>();
  private final Map<Node, List<StatedRange>> ranges = new HashMap<>();
  private @Nullable StatementGraph current;

  @Override
  public Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
    moveTo(graph, deadline);
    return ElTerms.inOrder(faults.values().stream().map(Justification::violation).toList());
  }

  @Override
  public List<Justification> justify(
      StatementGraph graph,
      Set<StatementViolation> wanted,
      Predicate<Triple> editable,
      Deadline deadline) {
    moveTo(graph, deadline);
    StatementFinder finder = graph.statements();
    return faults.values().stream()
        .filter(fault -> wanted.contains(fault.violation()))
        .sorted(Comparator.comparing(Justification::violation, ElTerms.VIOLATIONS))
        .map(
            fault ->
                new Justification(
                    fault.violation(),
                    fault.description(),
                    fault.premises().stream()
                        .map(triple -> finder.mainTriplesOf(triple).get(0))
                        .distinct()
                        .toList(),
                    List.of()))
        .toList();
  }

  private void moveTo(StatementGraph graph, Deadline deadline) {
    StatementGraph.TripleChanges changes = current == null ? null : graph.since(current);
    current = null;
    Stream<Triple> added;
    if (changes == null
        || Stream.concat(changes.deleted().stream(), changes.added().stream())
            .anyMatch(triple -> mayChangeRange(triple, graph))) {
      faults.clear();
      ranges.clear();
      added = graph.stream();
    } else {
      changes.deleted().forEach(faults::remove);
      added = changes.added().stream();
    }
    added
        .filter(triple -> triple.getObject().isLiteral())
        .filter(triple -> !triple.getPredicate().equals(OwlTerms.ANNOTATED_TARGET))
        .forEach(
            triple -> {
              deadline.check();
              check(triple, graph.triples());
            });
    current = graph;
  }

  private static boolean mayChangeRange(Triple triple, StatementGraph graph) {
    String predicate = OwlTerms.builtInName(triple.getPredicate());
    return switch (predicate) {
      case "rdfs:range", "rdfs:subPropertyOf", "owl:equivalentProperty" -> true;
      case "owl:equivalentClass" ->
          new EntityKinds(graph.triples()).isDatatype(triple.getSubject());
      case "rdf:type" -> triple.getObject().equals(RDFS.Nodes.Datatype);
      case "rdf:first" -> triple.getObject().isLiteral();
      default -> predicate.startsWith("xsd:");
    };
  }

  private void check(Triple triple, TripleLookup triples) {
    if (!triple.getObject().getLiteral().isWellFormed()) {
      note(triple, "well_typed", "A literal's text fits its datatype.", List.of());
      return;
    }
    ranges.computeIfAbsent(triple.getPredicate(), property -> rangesOf(property, triples)).stream()
        .filter(
            stated -> DataRangeMembership.isOutside(triple.getObject(), stated.range(), triples))
        .findFirst()
        .ifPresent(
            stated ->
                note(
                    triple,
                    "datatype_range",
                    "A value lies in its property's range.",
                    stated.reasons()));
  }

  private void note(Triple triple, String constraint, String words, List<Triple> reasons) {
    List<Node> terms = List.of(triple.getSubject(), triple.getPredicate(), triple.getObject());
    faults.put(
        triple,
        new Justification(
            new StatementViolation(constraint, terms),
            words,
            ShortestPaths.joined(List.of(triple), reasons),
            List.of()));
  }

  private static List<StatedRange> rangesOf(Node property, TripleLookup triples) {
    AxiomDecoder decoder = new AxiomDecoder(triples);
    List<StatedRange> found = new ArrayList<>();
    ShortestPaths.from(Map.of(property, List.<Triple>of()), each -> stepsUp(each, triples))
        .forEach(
            (above, path) -> {
              for (Node node : triples.objects(above, RDFS.Nodes.range)) {
                if (decoder.expression(node) instanceof DataRange range) {
                  Triple stated = Triple.create(above, RDFS.Nodes.range, node);
                  found.add(new StatedRange(range, ShortestPaths.joined(path, List.of(stated))));
                }
              }
            });
    return found;
  }

  private static List<PathStep<Node, Triple>> stepsUp(Node property, TripleLookup triples) {
    Node equivalent = OWL2.equivalentProperty.asNode();
    List<PathStep<Node, Triple>> steps = new ArrayList<>();
    for (Node predicate : List.of(RDFS.Nodes.subPropertyOf, equivalent)) {
      for (Node above : triples.objects(property, predicate)) {
        steps.add(new PathStep<>(above, List.of(Triple.create(property, predicate, above))));
      }
    }
    for (Node same : triples.subjects(equivalent, property)) {
      steps.add(new PathStep<>(same, List.of(Triple.create(same, equivalent, property))));
    }
    return steps;
  }
}
