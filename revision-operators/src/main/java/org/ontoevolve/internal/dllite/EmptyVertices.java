package org.ontoevolve.internal.dllite;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.time.Deadline;

/** The concepts and roles that have no instance in any model, each with the axioms that say so. */
final class EmptyVertices {
  /** Axioms that lead to a contradiction, or else to another empty vertex. */
  private record Cause(Supplier<List<TBoxAxiom>> axioms, @Nullable TBoxVertex next) {}

  private final Map<TBoxVertex, Cause> causes = new HashMap<>();
  private final Deque<TBoxVertex> pending = new ArrayDeque<>();

  EmptyVertices(TBox tbox, Deadline deadline) {
    mark(tbox.bottom(), new Cause(List::of, null));
    for (NegativeAxiom exclusion : tbox.exclusions()) {
      deadline.check();
      if (exclusion.kind() != NegativeAxiom.Kind.FUNCTIONAL) {
        markOverlap(exclusion);
      }
    }
    while (!pending.isEmpty()) {
      TBoxVertex empty = pending.remove();
      for (TBoxVertex.Edge edge : empty.below) {
        mark(edge.sub(), new Cause(() -> Stream.ofNullable(edge.axiom()).toList(), empty));
      }
      if (empty.isRole()) {
        mark(empty.inverse(), new Cause(List::of, empty));
        mark(empty.some(), new Cause(List::of, empty));
      }
    }
  }

  /** Walks down from all sides, and marks the vertices at which two of them meet. */
  private void markOverlap(NegativeAxiom exclusion) {
    Map<TBoxVertex, ExclusionSide> reached = new HashMap<>();
    Deque<TBoxVertex> open = new ArrayDeque<>();
    for (ExclusionSide seat : exclusion.seats()) {
      open.add(seat.member());
      while (!open.isEmpty()) {
        TBoxVertex vertex = open.remove();
        ExclusionSide earlier = reached.putIfAbsent(vertex, seat);
        if (earlier == null) {
          vertex.below.forEach(edge -> open.add(edge.sub()));
        } else if (earlier.side() != seat.side()) {
          mark(
              vertex,
              new Cause(
                  () -> AssertionClash.axioms(vertex, earlier, exclusion, vertex, seat), null));
        }
      }
    }
  }

  private void mark(TBoxVertex vertex, Cause cause) {
    if (causes.putIfAbsent(vertex, cause) == null) {
      pending.add(vertex);
    }
  }

  boolean contains(TBoxVertex vertex) {
    return causes.containsKey(vertex);
  }

  List<TBoxAxiom> why(TBoxVertex vertex) {
    Set<TBoxAxiom> axioms = new LinkedHashSet<>();
    for (Cause cause = causes.get(vertex); cause != null; cause = causes.get(cause.next())) {
      axioms.addAll(cause.axioms().get());
    }
    return List.copyOf(axioms);
  }
}
