package org.ontoevolve.internal.dllite;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The shortest ways up from one vertex, found by a breadth-first search. */
final class UpwardPaths {
  /** Axioms that lead up from a vertex. */
  record Way(TBoxVertex from, List<TBoxAxiom> axioms) {}

  private final TBoxVertex start;
  private final Map<TBoxVertex, TBoxVertex.Edge> reachedBy = new LinkedHashMap<>();

  UpwardPaths(TBoxVertex start) {
    this.start = start;
    reachedBy.put(start, new TBoxVertex.Edge(start, start, null));
    Deque<TBoxVertex> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      for (TBoxVertex.Edge edge : pending.remove().above) {
        if (reachedBy.putIfAbsent(edge.sup(), edge) == null) {
          pending.add(edge.sup());
        }
      }
    }
  }

  /** The start and all above it, the nearest first. */
  List<TBoxVertex> ancestors() {
    return List.copyOf(reachedBy.keySet());
  }

  /** The way to an ancestor. Once it has enough axioms, it begins at the next class below. */
  Way to(TBoxVertex ancestor, int enough) {
    Deque<TBoxAxiom> axioms = new ArrayDeque<>();
    TBoxVertex at = ancestor;
    while (!at.equals(start) && (axioms.size() < enough || at.kind() != TBoxVertex.Kind.CLASS)) {
      TBoxVertex.Edge edge = Objects.requireNonNull(reachedBy.get(at));
      if (edge.axiom() != null) {
        axioms.addFirst(edge.axiom());
      }
      at = edge.sub();
    }
    return new Way(at, List.copyOf(axioms));
  }
}
