package org.ontoevolve.internal.benchmark.scale;

import org.ontoevolve.internal.benchmark.harness.TimeStatistics;

/**
 * What was measured at one size.
 *
 * @param loading in seconds
 * @param bytes the heap that the loaded knowledge base keeps
 * @param medianDelta the facts that a change adds and deletes, which should not grow with the size
 */
record SizeMeasurement(
    double scale,
    int facts,
    double loading,
    long bytes,
    int changes,
    double medianDelta,
    TimeStatistics times,
    long timeouts) {}
