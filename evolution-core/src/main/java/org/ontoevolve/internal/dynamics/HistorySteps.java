package org.ontoevolve.internal.dynamics;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of a history, counted from 0, with their versions and dates. */
final class HistorySteps {
  private final LongList versions = new LongArrayList();
  private final List<@Nullable Instant> dates = new ArrayList<>();

  /** Adds a step, and gives its number. */
  int tick(long version, @Nullable Instant date) {
    versions.add(version);
    dates.add(date);
    return steps() - 1;
  }

  int steps() {
    return versions.size();
  }

  long version(int step) {
    return versions.getLong(step);
  }

  /** The seconds from one step to another, or NaN unless both have a date. */
  double seconds(int from, int to) {
    Instant start = dates.get(from);
    Instant end = dates.get(to);
    return start == null || end == null
        ? Double.NaN
        : (double) (end.getEpochSecond() - start.getEpochSecond());
  }
}
