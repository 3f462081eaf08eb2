package org.ontoevolve.internal.chase;

/** Bounds the memory of a search for kernels, in cells of four bytes. */
final class MemoryBudget {
  private static final int MEGABYTES = 400;
  private static final long CELLS = MEGABYTES * 1_000_000L / Integer.BYTES;

  private long taken;

  void take(int cells) {
    taken += cells;
    if (taken > CELLS) {
      throw new OutOfBounds(
          "the facts combine in too many ways: the partial kernels outgrow their bound of {} MB",
          MEGABYTES);
    }
  }

  void free(int cells) {
    taken -= cells;
  }
}
