package org.ontoevolve.internal.history;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ontoevolve.internal.store.StoreException;

/**
 * Looks in the store for what no request would bring to light: news for listeners, jobs that were
 * cancelled elsewhere, and deleted knowledge bases that still take memory. Only the last costs
 * anything while nobody listens and no job runs.
 */
final class StorePoller implements AutoCloseable {
  private static final Duration PROMPTLY = Duration.ofMillis(200);
  private static final Duration SELDOM = Duration.ofMinutes(1);

  private final Supplier<Stream<LiveKb>> branches;
  private final Consumer<String> log;
  private final ScheduledExecutorService timer =
      Executors.newScheduledThreadPool(
          2,
          work -> {
            Thread thread = new Thread(work, "store-poller");
            thread.setDaemon(true);
            return thread;
          });

  StorePoller(Supplier<Stream<LiveKb>> branches, boolean shared, Consumer<String> log) {
    this.branches = branches;
    this.log = log;
    every(PROMPTLY, LiveKb::synchronizeJobs);
    if (shared) {
      every(PROMPTLY, LiveKb::pollForListeners);
      every(SELDOM, LiveKb::refreshed);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It ends with the timer, and throws nothing.
  private void every(Duration pause, Consumer<LiveKb> step) {
    timer.scheduleWithFixedDelay(
        () -> visit(step), pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
  }

  private void visit(Consumer<LiveKb> step) {
    for (LiveKb branch : branches.get().toList()) {
      try {
        step.accept(branch);
      } catch (StoreException | RefusedRequest e) {
        // Whoever needs the branch is told when they ask.
      } catch (RuntimeException | OutOfMemoryError e) {
        log.accept("error: cannot follow " + branch.name() + ": " + e);
      }
    }
  }

  /** The last round records how the jobs ended. */
  @Override
  public void close() {
    timer.shutdown();
    visit(LiveKb::synchronizeJobs);
  }
}
