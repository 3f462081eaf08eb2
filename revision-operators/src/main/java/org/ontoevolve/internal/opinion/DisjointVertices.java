package org.ontoevolve.internal.opinion;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ontoevolve.internal.dllite.ExclusionSide;
import org.ontoevolve.internal.dllite.TBoxVertex;

/** Tells, and remembers, whether a vertex lies under one that is disjoint with another. */
final class DisjointVertices {
  /** Two seats on different sides of one exclusion. */
  record Rivalry(ExclusionSide own, ExclusionSide other) {}

  private final Map<Integer, List<ExclusionSide>> seats;
  private final Map<TBoxVertex, Optional<Rivalry>> known = new HashMap<>();

  DisjointVertices(TBoxVertex vertex) {
    seats = vertex.seats().stream().collect(Collectors.groupingBy(ExclusionSide::exclusion));
  }

  boolean isEmpty() {
    return seats.isEmpty();
  }

  Optional<Rivalry> with(TBoxVertex other) {
    return known.computeIfAbsent(other, this::find);
  }

  private Optional<Rivalry> find(TBoxVertex other) {
    for (ExclusionSide theirs : other.seats()) {
      for (ExclusionSide own : seats.getOrDefault(theirs.exclusion(), List.of())) {
        if (theirs.member().equals(other) && own.side() != theirs.side()) {
          return Optional.of(new Rivalry(own, theirs));
        }
      }
    }
    return Optional.empty();
  }
}
