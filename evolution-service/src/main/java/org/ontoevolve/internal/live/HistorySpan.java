package org.ontoevolve.internal.live;

import org.jspecify.annotations.Nullable;

/**
 * The part of a history that a listener asks for.
 *
 * @param after the last place that it knows, or null to start at present
 * @param to the last version that it wants
 */
public record HistorySpan(@Nullable StreamPosition after, long to) {
  /** Whether it knows all that it wants already. */
  public boolean isEmpty() {
    return after != null && after.version() >= to;
  }
}
