package org.ontoevolve.internal.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One step of a history; the first has the number 1.
 *
 * @param time when it was committed, never before the version that it follows
 * @param effective when the change took effect, if its author said so
 * @param added how many quads entered
 * @param deleted how many quads left
 */
public record VersionSummary(
    long number,
    Instant time,
    @Nullable Instant effective,
    String kind,
    String author,
    String message,
    int added,
    int deleted) {}
