package org.ontoevolve.internal.benchmark.dllite;

import java.util.function.Supplier;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;

/** The result of some work, and the least time that it took in several runs. */
record TimedResult<T>(T result, double seconds) {
  static <T> TimedResult<T> best(int runs, Supplier<T> work) {
    double best = Double.MAX_VALUE;
    for (int run = 1; ; run++) {
      System.gc();
      long start = System.nanoTime();
      T result = work.get();
      best = Math.min(best, TimeStatistics.since(start));
      if (run >= runs) {
        return new TimedResult<>(result, best);
      }
    }
  }
}
