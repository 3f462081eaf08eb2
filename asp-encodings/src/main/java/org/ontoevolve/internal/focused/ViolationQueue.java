package org.ontoevolve.internal.focused;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.ordering.Ordering;

/**
 * The violated clauses that wait their turn. Severe ones go first, since they may settle milder
 * ones, and what depends on a choice goes late, since the choice may not last.
 */
final class ViolationQueue {
  /** The rank of a clause that waits for a witness, which any other side-effect may supply. */
  static final int LAST = Integer.MAX_VALUE;

  private final TreeMap<Integer, Queue<GroundClause>> byRank = new TreeMap<>();

  /** The rank of a clause whose mildest way out has a level. Lower ranks go first. */
  static int rank(int level, boolean conditional) {
    return (conditional ? 2 : 1) * (Ordering.MAX_LEVEL + 1) - level;
  }

  void add(int rank, GroundClause clause) {
    byRank.computeIfAbsent(rank, unused -> new ArrayDeque<>()).add(clause);
  }

  /** Whether no clause is due before one of this rank. */
  boolean isDue(int rank) {
    return byRank.isEmpty() || byRank.firstKey() >= rank;
  }

  @Nullable GroundClause poll() {
    Map.Entry<Integer, Queue<GroundClause>> first = byRank.firstEntry();
    if (first == null) {
      return null;
    }
    GroundClause clause = first.getValue().remove();
    if (first.getValue().isEmpty()) {
      byRank.remove(first.getKey());
    }
    return clause;
  }
}
