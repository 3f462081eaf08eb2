package org.ontoevolve.internal.store;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ontoevolve.internal.time.Deadline;

/** The work under way in a store, so that closing can wait for it. */
final class StoreActivity {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final ExecutorService background =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "ontoevolve-snapshots");
            thread.setDaemon(true);
            return thread;
          });
  private final List<Consumer<DamagedKb>> listeners = new CopyOnWriteArrayList<>();
  private int running;
  private boolean closed;

  /** An interrupt from before is put off until the end, since pools would refuse to work. */
  <T> T during(Supplier<T> work) {
    synchronized (this) {
      if (closed) {
        throw new StoreException("the store is closed");
      }
      running++;
    }
    boolean interrupted = Thread.interrupted();
    try {
      return work.get();
    } finally {
      synchronized (this) {
        running--;
        notifyAll();
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  void run(Runnable work) {
    during(
        () -> {
          work.run();
          return true;
        });
  }

  /** Starts work that may as well be left undone, unless the store is closing. */
  void later(Runnable work) {
    synchronized (background) {
      if (!background.isShutdown()) {
        background.execute(work);
      }
    }
  }

  void onDamage(Consumer<DamagedKb> listener) {
    listeners.add(listener);
  }

  void report(DamagedKb damage) {
    listeners.forEach(listener -> listener.accept(damage));
  }

  void close() {
    Deadline deadline = Deadline.after(PATIENCE);
    synchronized (background) {
      background.shutdown();
    }
    try {
      background.awaitTermination(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      synchronized (this) {
        closed = true;
        while (running > 0 && !deadline.expired()) {
          wait(deadline.remaining().toMillis() + 1);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      synchronized (this) {
        closed = true;
      }
    }
  }
}
