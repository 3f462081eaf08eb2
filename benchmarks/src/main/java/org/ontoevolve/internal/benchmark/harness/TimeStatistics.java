package org.ontoevolve.internal.benchmark.harness;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;

/** The statistics of one or more times, in seconds. The percentile is by nearest rank. */
public record TimeStatistics(double mean, double median, double p99, double worst) {
  public static <T> TimeStatistics of(Collection<T> runs, ToDoubleFunction<T> seconds) {
    double[] sorted = runs.stream().mapToDouble(seconds).sorted().toArray();
    int size = sorted.length;
    return new TimeStatistics(
        Arrays.stream(sorted).average().orElseThrow(),
        (sorted[(size - 1) / 2] + sorted[size / 2]) / 2,
        sorted[(99 * size + 99) / 100 - 1],
        sorted[size - 1]);
  }

  /** The seconds since a reading of {@link System#nanoTime()}. */
  public static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
