package org.ontoevolve.internal.loss;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;

/** Tells which named graphs lose triples to deletions that do not name them. */
final class NamedGraphLosses {
  private NamedGraphLosses() {}

  /** For each graph, one warning of deleted triples and one of those that go with deleted terms. */
  static List<String> of(ChangeRequest request, Patch patch, Function<Node, String> names) {
    List<Quad> lost = patch.deleted().stream().filter(quad -> !quad.isDefaultGraph()).toList();
    if (lost.isEmpty()) {
      return List.of();
    }
    Set<Triple> withoutGraph = new HashSet<>();
    for (RequestedEdit edit : request.edits()) {
      if (edit instanceof RequestedEdit.Delete delete && delete.graph() == null) {
        withoutGraph.add(delete.triple());
      }
    }
    Set<Quad> asked =
        request
            .erasures()
            .intStream()
            .mapToObj(request.kb().quads()::quad)
            .collect(Collectors.toSet());
    Set<Node> deletedTerms =
        request
            .deletedTerms()
            .intStream()
            .mapToObj(request.lexicon()::node)
            .collect(Collectors.toSet());
    List<String> warnings = new ArrayList<>();
    byGraph(lost.stream().filter(quad -> withoutGraph.contains(quad.asTriple())))
        .forEach(
            (graph, quads) ->
                warnings.add(
                    loss(graph, quads, names)
                        + ", since a deletion without a graph applies to every graph."
                        + " With --graphs separate it applies to the default graph alone."));
    byGraph(
            lost.stream()
                .filter(
                    quad -> !asked.contains(quad) && terms(quad).anyMatch(deletedTerms::contains)))
        .forEach(
            (graph, quads) ->
                warnings.add(
                    loss(graph, quads, names) + ", since a deleted term leaves every graph."));
    return warnings;
  }

  private static Map<Node, List<Quad>> byGraph(Stream<Quad> quads) {
    return quads.collect(
        Collectors.groupingBy(
            Quad::getGraph, () -> new TreeMap<>(NodeOrder.INSTANCE), Collectors.toList()));
  }

  private static String loss(Node graph, List<Quad> quads, Function<Node, String> names) {
    String count = quads.size() == 1 ? "1 triple" : quads.size() + " triples";
    String example =
        quads.stream()
            .filter(quad -> terms(quad).noneMatch(Node::isBlank))
            .findFirst()
            .map(quad -> terms(quad).map(names).collect(Collectors.joining(" ")))
            .map(triple -> (quads.size() == 1 ? " (" : " (such as ") + triple + ")")
            .orElse("");
    return "The named graph %s loses %s%s"
        .formatted(graph.isBlank() ? "[]" : names.apply(graph), count, example);
  }

  private static Stream<Node> terms(Quad quad) {
    return Stream.of(quad.getSubject(), quad.getPredicate(), quad.getObject());
  }
}
