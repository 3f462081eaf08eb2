package org.ontoevolve.internal.statementded;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The cycles of one strongly connected component, each from its least vertex.
 *
 * <p>Where they are few, these are all cycles that pass no vertex twice, so a deletion never brings
 * a new one to light. In a large tangle they are shortest cycles that cover every edge.
 */
final class ComponentCycles {
  private static final int MAX_CYCLES = 100;
  private static final int MAX_VERTICES = 500;
  private static final int MAX_STEPS = 100_000;

  private final List<Integer> vertices;

  /** The edges, between positions among the vertices. */
  private final List<List<Integer>> edges = new ArrayList<>();

  private final List<List<Integer>> cycles = new ArrayList<>();
  private int steps;

  ComponentCycles(
      List<Integer> component, IntFunction<List<Integer>> successors, Comparator<Integer> order) {
    this.vertices = component.stream().sorted(order).toList();
    Map<Integer, Integer> positions = new HashMap<>();
    vertices.forEach(vertex -> positions.put(vertex, positions.size()));
    for (int vertex : vertices) {
      edges.add(
          successors.apply(vertex).stream()
              .map(next -> positions.getOrDefault(next, -1))
              .filter(next -> next >= 0)
              .sorted()
              .toList());
    }
  }

  List<List<Integer>> find() {
    boolean few =
        vertices.size() <= MAX_VERTICES
            && IntStream.range(0, vertices.size())
                .allMatch(start -> enumerate(new ArrayList<>(List.of(start))));
    if (!few) {
      cycles.clear();
      cover();
    }
    return cycles.stream().map(cycle -> cycle.stream().map(vertices::get).toList()).toList();
  }

  /** Finds the cycles that go on from a path, and tells whether they stay few. */
  private boolean enumerate(List<Integer> path) {
    for (int next : edges.get(path.get(path.size() - 1))) {
      if (next == path.get(0)) {
        cycles.add(List.copyOf(path));
      } else if (next > path.get(0) && !path.contains(next)) {
        path.add(next);
        if (!enumerate(path)) {
          return false;
        }
        path.remove(path.size() - 1);
      }
    }
    return ++steps <= MAX_STEPS && cycles.size() <= MAX_CYCLES;
  }

  private void cover() {
    Set<List<Integer>> covered = new HashSet<>();
    for (int from = 0; from < edges.size(); from++) {
      for (int to : edges.get(from)) {
        if (!covered.contains(List.of(from, to))) {
          List<Integer> cycle = shortestPath(to, from);
          for (int i = 0; i < cycle.size(); i++) {
            covered.add(List.of(cycle.get(i), cycle.get((i + 1) % cycle.size())));
          }
          Collections.rotate(cycle, -cycle.indexOf(Collections.min(cycle)));
          cycles.add(cycle);
        }
      }
    }
  }

  private List<Integer> shortestPath(int start, int end) {
    Map<Integer, Integer> before = new HashMap<>(Map.of(start, -1));
    for (Deque<Integer> pending = new ArrayDeque<>(List.of(start)); !before.containsKey(end); ) {
      int at = pending.remove();
      edges.get(at).stream()
          .filter(next -> before.putIfAbsent(next, at) == null)
          .forEach(pending::add);
    }
    List<Integer> path = new ArrayList<>();
    for (int at = end; at >= 0; at = before.getOrDefault(at, -1)) {
      path.add(at);
    }
    Collections.reverse(path);
    return path;
  }
}
