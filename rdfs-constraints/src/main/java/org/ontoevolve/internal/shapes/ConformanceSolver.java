package org.ontoevolve.internal.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Decides and remembers whether nodes conform to shapes in one graph. Under shapes that use each
 * other, a node conforms unless a finite chain of reasons says otherwise (the greatest fixed
 * point): all are assumed to conform, and whatever relied on one that fails is checked again. A
 * queue takes the place of recursion, so cycles and long chains in the data are harmless.
 */
final class ConformanceSolver {
  private static final int MAX_REMEMBERED = 1 << 16;

  /** The search in one group of shapes. */
  private static final class OpenSearch {
    final Map<ShapeAtNode, List<ShapeAtNode>> reliers = new HashMap<>();
    final Set<ShapeAtNode> waiting = new LinkedHashSet<>();
    ShapeAtNode current;

    OpenSearch(ShapeAtNode start) {
      current = start;
      reliers.put(start, new ArrayList<>());
      waiting.add(start);
    }
  }

  private final Predicate<ShapeAtNode> meetsAll;
  private final Map<ShapeAtNode, Boolean> recent = new HashMap<>();
  private final Map<ShapeAtNode, Boolean> settled = new HashMap<>();
  private final Map<Integer, OpenSearch> searches = new HashMap<>();

  /** Takes the check of one shape at one node, which asks this solver about the shapes it uses. */
  ConformanceSolver(Predicate<ShapeAtNode> meetsAll) {
    this.meetsAll = meetsAll;
  }

  boolean conforms(ShapeAtNode at) {
    boolean recursive = at.shape().cycle != LinkedShape.NO_CYCLE;
    Boolean known = (recursive ? settled : recent).get(at);
    if (known != null) {
      return known;
    }
    if (recursive) {
      OpenSearch search = searches.get(at.shape().cycle);
      return search == null ? settle(at) : assume(search, at);
    }
    boolean conforms = meetsAll.test(at);
    if (recent.size() == MAX_REMEMBERED) {
      recent.clear();
    }
    recent.put(at, conforms);
    return conforms;
  }

  private static boolean assume(OpenSearch search, ShapeAtNode at) {
    if (!search.reliers.containsKey(at)) {
      search.waiting.add(at);
    }
    search.reliers.computeIfAbsent(at, unused -> new ArrayList<>(1)).add(search.current);
    return true;
  }

  private boolean settle(ShapeAtNode start) {
    OpenSearch search = new OpenSearch(start);
    searches.put(start.shape().cycle, search);
    while (!search.waiting.isEmpty()) {
      ShapeAtNode at = search.waiting.iterator().next();
      search.waiting.remove(at);
      search.current = at;
      if (!settled.containsKey(at) && !meetsAll.test(at)) {
        settled.put(at, false);
        search.waiting.addAll(search.reliers.getOrDefault(at, List.of()));
      }
    }
    searches.remove(start.shape().cycle);
    search.reliers.keySet().forEach(at -> settled.putIfAbsent(at, true));
    return settled.getOrDefault(start, true);
  }
}
