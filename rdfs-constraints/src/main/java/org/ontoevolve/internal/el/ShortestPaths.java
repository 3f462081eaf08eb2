package org.ontoevolve.internal.el;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds by which steps things are reached, such as the axioms that lead to a superclass. */
final class ShortestPaths {
  /** A step to something, and its reasons. */
  record PathStep<T, R>(T target, List<R> reasons) {}

  private ShortestPaths() {}

  /** For all that is reached from some starts, the reasons along a path with the fewest steps. */
  static <T, R> Map<T, List<R>> from(
      Map<T, List<R>> starts, Function<T, List<PathStep<T, R>>> steps) {
    Map<T, List<R>> paths = new LinkedHashMap<>(starts);
    for (Deque<Map.Entry<T, List<R>>> pending = new ArrayDeque<>(starts.entrySet());
        !pending.isEmpty(); ) {
      Map.Entry<T, List<R>> at = pending.remove();
      for (PathStep<T, R> step : steps.apply(at.getKey())) {
        if (!paths.containsKey(step.target())) {
          List<R> path = joined(at.getValue(), step.reasons());
          paths.put(step.target(), path);
          pending.add(Map.entry(step.target(), path));
        }
      }
    }
    return paths;
  }

  static <R> List<R> joined(List<R> first, List<R> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
