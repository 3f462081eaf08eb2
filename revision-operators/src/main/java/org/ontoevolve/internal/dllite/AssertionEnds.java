package org.ontoevolve.internal.dllite;

import java.util.Arrays;

/** The ends of an ABox that some exclusion is about, chained by their individual. */
final class AssertionEnds {
  /** What follows the last end of an individual. */
  static final int DONE = -1;

  private final int[] first;
  private final int[] next;

  AssertionEnds(ABox abox, int individuals) {
    first = new int[individuals];
    next = new int[2 * abox.size()];
    Arrays.fill(first, DONE);
    for (int end = next.length - 1; end >= 0; end--) {
      int individual = abox.individual(end);
      if (individual != ABox.NONE && !abox.vertex(end).seats().isEmpty()) {
        next[end] = first[individual];
        first[individual] = end;
      }
    }
  }

  int first(int individual) {
    return first[individual];
  }

  int next(int end) {
    return next[end];
  }
}
