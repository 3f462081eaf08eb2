package org.ontoevolve.internal.dynamics;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/** Which individuals there are, so that a change of one is told from its arrival or departure. */
final class PresentIndividuals {
  private final Int2IntOpenHashMap mentions = new Int2IntOpenHashMap();
  private final Int2IntOpenHashMap descriptions = new Int2IntOpenHashMap();
  private Int2IntOpenHashMap changes = new Int2IntOpenHashMap();

  /** Counts a declaration of the individual, or a link to it. */
  void mention(int individual, int change) {
    mentions.addTo(individual, change);
  }

  /** Counts a type or link whose subject it is. */
  void describe(int individual, int change) {
    mention(individual, change);
    changes.addTo(individual, change);
  }

  boolean exists(int individual) {
    return mentions.get(individual) > 0;
  }

  /** Whether anything was said of it before this step. */
  boolean wasDescribed(int individual) {
    return descriptions.get(individual) > 0;
  }

  /** Ends a step. Clearing the map would cost as much as the largest patch so far. */
  void settle() {
    changes.int2IntEntrySet().fastForEach(e -> descriptions.addTo(e.getIntKey(), e.getIntValue()));
    changes = new Int2IntOpenHashMap();
  }
}
