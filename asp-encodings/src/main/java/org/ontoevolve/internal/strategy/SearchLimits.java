package org.ontoevolve.internal.strategy;

import org.ontoevolve.internal.ordering.Ordering;

/**
 * What the search for a repair may do, and what it may leave undone.
 *
 * @param maxLevel no edit lies above this level
 * @param placeholders whether an edit may add a fact with a placeholder
 */
public record SearchLimits(int maxLevel, boolean placeholders, Leaving leaving) {
  /** Any edit, and no violation left. */
  public static final SearchLimits NONE = new SearchLimits(Ordering.MAX_LEVEL, true, Leaving.NEVER);

  /** When a result may keep violations that the knowledge base has already. */
  public enum Leaving {
    NEVER,
    /** If the time runs out, or if no result mends them all. */
    AS_LAST_RESORT,
    /** Leaving one is a way to meet it, which costs more than any edits. */
    AS_EDIT
  }

  /** These limits, with no edit above a level. */
  public SearchLimits upTo(int level) {
    return new SearchLimits(Math.min(maxLevel, level), placeholders, leaving);
  }

  /** These limits, with another rule for old violations. */
  public SearchLimits with(Leaving rule) {
    return new SearchLimits(maxLevel, placeholders, rule);
  }

  public boolean allowsPartial() {
    return leaving != Leaving.NEVER;
  }
}
