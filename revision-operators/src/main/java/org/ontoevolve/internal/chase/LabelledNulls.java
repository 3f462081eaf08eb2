package org.ontoevolve.internal.chase;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The labelled nulls of one chase. A null lies one deeper than the deepest term that it was made
 * for, and belongs to the tree of that term.
 *
 * <p>Past the greatest depth, the nulls of a tree are folded: each rule has a ring of them that it
 * uses again and again. That keeps the chase finite, at the price of consequences that may be
 * false.
 */
final class LabelledNulls {
  private final ChaseSignature vocabulary;
  private final int maxDepth;
  private final IntList depths = new IntArrayList();
  private final IntList roots = new IntArrayList();
  private final Map<Seat, Integer> ring = new HashMap<>();

  private record Seat(int root, int rule, int depth) {}

  LabelledNulls(ChaseSignature vocabulary, int maxDepth) {
    this.vocabulary = vocabulary;
    this.maxDepth = maxDepth;
  }

  boolean isConstant(int term) {
    return term < vocabulary.terms() && !vocabulary.nulls().get(term);
  }

  /** Whether a term gives way to another that it equals. Constants never do. */
  boolean yields(int term, int other) {
    if (isConstant(term) || isConstant(other)) {
      return !isConstant(term);
    }
    return depth(term) == depth(other) ? term > other : depth(term) > depth(other);
  }

  /** Whether the nulls for this frontier would be folded ones. */
  boolean folds(int[] frontier) {
    return depth(deepest(frontier)) >= maxDepth;
  }

  /** The first of so many consecutive nulls, for one application of a rule. */
  int invent(int rule, int[] frontier, int count) {
    int parent = deepest(frontier);
    if (depth(parent) == 0) {
      return fresh(vocabulary.terms() + depths.size(), 1, count);
    }
    int root = roots.getInt(parent - vocabulary.terms());
    if (depth(parent) < maxDepth) {
      return fresh(root, depth(parent) + 1, count);
    }
    int depth = nextInRing(depth(parent));
    for (int tries = 0; tries < maxDepth && hasDepth(frontier, depth); tries++) {
      depth = nextInRing(depth);
    }
    return ring.computeIfAbsent(
        new Seat(root, rule, depth), seat -> fresh(seat.root(), seat.depth(), count));
  }

  private int nextInRing(int depth) {
    return depth > 2 * maxDepth ? maxDepth + 1 : depth + 1;
  }

  private boolean hasDepth(int[] terms, int depth) {
    return Arrays.stream(terms).anyMatch(term -> depth(term) == depth);
  }

  private int fresh(int root, int depth, int count) {
    int first = vocabulary.terms() + depths.size();
    for (int i = 0; i < count; i++) {
      depths.add(depth);
      roots.add(root);
    }
    return first;
  }

  private int deepest(int[] terms) {
    int deepest = -1;
    for (int term : terms) {
      deepest = depth(term) > depth(deepest) ? term : deepest;
    }
    return deepest;
  }

  private int depth(int term) {
    return term < vocabulary.terms() ? 0 : depths.getInt(term - vocabulary.terms());
  }
}
