package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Says on standard error what is being done, once it has taken long enough to wonder. */
final class ProgressDisplay {
  private static final long FIRST_WORD_MILLIS = 2_000;
  private static final long INTERVAL_MILLIS = 5_000;

  private ProgressDisplay() {}

  static <T> T during(String work, PrintWriter err, Supplier<T> task) {
    long start = System.nanoTime();
    Timer timer = new Timer("progress", true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
            err.println(work + "... " + seconds + " s");
          }
        },
        FIRST_WORD_MILLIS,
        INTERVAL_MILLIS);
    try {
      return task.get();
    } finally {
      timer.cancel();
    }
  }
}
