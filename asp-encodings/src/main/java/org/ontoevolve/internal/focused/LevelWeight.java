package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.IntList;
import org.ontoevolve.internal.strategy.CostModel;

/** What some flips of one level add to each figure of the cost. */
record LevelWeight(int level, int count, long depth, int written, int tieBreak, boolean orphan) {
  /** The cost of leaving one term without a parent. */
  static final LevelWeight ORPHAN = new LevelWeight(CostModel.FREE, 0, 0, 0, 0, true);

  /** Keeps sums of tie-break weights far from the solver's 32 bits. */
  private static final int MAX_TIE_BREAK = 1 << 24;

  static LevelWeight of(IntList facts, CostModel costModel) {
    int level = costModel.level(facts.getInt(0));
    long depth = 0;
    int written = 0;
    int tieBreak = 0;
    for (int i = 0; level != CostModel.FREE && i < facts.size(); i++) {
      int fact = facts.getInt(i);
      depth += costModel.depth(fact);
      written += costModel.writtenTriples(fact);
      tieBreak = (tieBreak + costModel.tieBreak(fact)) % MAX_TIE_BREAK;
    }
    return new LevelWeight(level, facts.size(), depth, written, tieBreak, false);
  }
}
