package org.ontoevolve.internal.statementded;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Tarjan's search for strongly connected components, with a stack of its own for deep graphs. */
public final class StrongComponents {
  private static final int FINISHED = Integer.MAX_VALUE;

  private record OpenVertex(int vertex, int position, Iterator<Integer> successors) {}

  private final IntFunction<List<Integer>> successors;

  /** For each vertex seen, the lowest position on the stack that it is known to reach. */
  private final Map<Integer, Integer> lowest = new HashMap<>();

  private final List<Integer> stack = new ArrayList<>();
  private final Deque<OpenVertex> path = new ArrayDeque<>();
  private final List<List<Integer>> found = new ArrayList<>();

  private StrongComponents(IntFunction<List<Integer>> successors) {
    this.successors = successors;
  }

  /** The components that can be reached from some vertices, each after those that it reaches. */
  public static List<List<Integer>> from(
      Collection<Integer> starts, IntFunction<List<Integer>> successors) {
    StrongComponents search = new StrongComponents(successors);
    for (int start : starts) {
      search.enter(start);
      while (!search.path.isEmpty()) {
        search.advance(search.path.element());
      }
    }
    return search.found;
  }

  private void enter(int vertex) {
    Integer known = lowest.putIfAbsent(vertex, stack.size());
    if (known == null) {
      path.push(new OpenVertex(vertex, stack.size(), successors.apply(vertex).iterator()));
      stack.add(vertex);
    } else if (!path.isEmpty()) {
      lowest.merge(path.element().vertex(), known, Math::min);
    }
  }

  private void advance(OpenVertex top) {
    if (top.successors().hasNext()) {
      enter(top.successors().next());
      return;
    }
    path.pop();
    if (lowest.getOrDefault(top.vertex(), FINISHED) == top.position()) {
      List<Integer> members = stack.subList(top.position(), stack.size());
      members.forEach(member -> lowest.put(member, FINISHED));
      found.add(List.copyOf(members));
      members.clear();
    } else {
      enter(top.vertex());
    }
  }
}
