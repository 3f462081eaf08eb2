package org.ontoevolve.internal.operation;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Does some work on a thread of its own. */
final class Meanwhile {
  private Meanwhile() {}

  /** Starts it. The supplier waits for its result, or throws what it threw. */
  static <T> Supplier<T> start(Supplier<T> work) {
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(
            work,
            task -> {
              Thread thread = new Thread(task, "merge");
              thread.setDaemon(true);
              thread.start();
            });
    return () -> {
      try {
        return result.join();
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    };
  }
}
