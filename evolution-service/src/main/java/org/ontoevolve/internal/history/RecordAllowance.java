package org.ontoevolve.internal.history;

import java.nio.charset.StandardCharsets;

/**
 * Counts records, newest first, against a limit on their number and one on their size. Even a read
 * token makes previews and jobs, so without both it could fill the store.
 */
final class RecordAllowance {
  private static final long MAX_BYTES = 64 << 20;

  private final int maxCount;
  private int count;
  private long bytes;

  RecordAllowance(int maxCount) {
    this.maxCount = maxCount;
  }

  static long size(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }

  /** Whether the next record may stay. The newest always may. */
  boolean admits(long size) {
    if (count > 0 && (count >= maxCount || bytes + size > MAX_BYTES)) {
      return false;
    }
    count++;
    bytes += size;
    return true;
  }
}
