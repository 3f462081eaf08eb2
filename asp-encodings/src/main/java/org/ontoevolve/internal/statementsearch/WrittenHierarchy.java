package org.ontoevolve.internal.statementsearch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.statement.StatementGraph;

/**
 * The written {@code is_a} and {@code broader} edges of a graph, read as far as they are needed.
 */
final class WrittenHierarchy {
  private final TripleLookup triples;
  private final Map<Node, List<WrittenEdge>> up = new HashMap<>();
  private final Map<Node, List<Node>> children = new HashMap<>();
  private final Map<Node, Set<Node>> below = new HashMap<>();

  WrittenHierarchy(StatementGraph graph) {
    this.triples = graph.triples();
  }

  List<WrittenEdge> parentEdges(Node term) {
    return up.computeIfAbsent(
        term, it -> edges(triples.about(it), triples.pointingAt(it)).toList());
  }

  List<Node> parents(Node term) {
    return parentEdges(term).stream().map(WrittenEdge::object).toList();
  }

  List<Node> children(Node term) {
    return children.computeIfAbsent(
        term,
        it -> edges(triples.pointingAt(it), triples.about(it)).map(WrittenEdge::subject).toList());
  }

  /** Whether a term heads a concept scheme, and so needs no parent. */
  boolean isTopConcept(Node term) {
    return SkosTerms.isTopConcept(triples, term);
  }

  /** A term and all that lie below it. */
  Set<Node> atOrBelow(Node term) {
    return below.computeIfAbsent(term, it -> reach(it, this::children));
  }

  /** How many pairs of a term and an ancestor are lost if some edges go and others come. */
  long closureLoss(Set<WrittenEdge> deleted, Set<WrittenEdge> added) {
    Function<Node, List<Node>> edited =
        term ->
            Stream.concat(
                    parentEdges(term).stream().filter(edge -> !deleted.contains(edge)),
                    added.stream().filter(edge -> edge.subject().equals(term)))
                .map(WrittenEdge::object)
                .toList();
    return Stream.concat(deleted.stream(), added.stream())
        .flatMap(edge -> atOrBelow(edge.subject()).stream())
        .distinct()
        .mapToLong(term -> reach(term, this::parents).size() - reach(term, edited).size())
        .sum();
  }

  /** A term and all that some steps lead to. */
  static Set<Node> reach(Node start, Function<Node, List<Node>> step) {
    Set<Node> seen = new LinkedHashSet<>(List.of(start));
    for (Deque<Node> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      for (Node next : step.apply(pending.remove())) {
        if (seen.add(next)) {
          pending.add(next);
        }
      }
    }
    return seen;
  }

  /** The edges among the triples of one side, and the {@code narrower} ones of the other. */
  private static Stream<WrittenEdge> edges(List<Triple> upward, List<Triple> downward) {
    return Stream.concat(
            upward.stream().filter(it -> !it.getPredicate().equals(WrittenEdge.NARROWER)),
            downward.stream().filter(it -> it.getPredicate().equals(WrittenEdge.NARROWER)))
        .map(WrittenEdge::toParent)
        .flatMap(Optional::stream)
        .distinct();
  }
}
