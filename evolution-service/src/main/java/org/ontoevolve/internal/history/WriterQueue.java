package org.ontoevolve.internal.history;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.time.DeadlineAlarm;

/**
 * The writers of one knowledge base, first come first served, and its dry runs. Both are bounded.
 */
final class WriterQueue {
  private final int maxWaiting;
  private final Deque<QueuedOperation> writers = new ArrayDeque<>();
  private final Set<QueuedOperation> trials = new HashSet<>();
  private boolean closed;

  WriterQueue(int maxWaiting) {
    this.maxWaiting = maxWaiting;
  }

  synchronized void join(QueuedOperation task, boolean dryRun) {
    if (closed) {
      throw RefusedRequest.stopping();
    }
    Collection<QueuedOperation> line = dryRun ? trials : writers;
    if (line.size() > maxWaiting) {
      throw new RefusedRequest(
          RefusedRequest.Reason.BUSY,
          "this knowledge base is busy, and its queue of "
              + maxWaiting
              + " is full (--max-queue); try again");
    }
    line.add(task);
  }

  /** Returns when all who came before have left. */
  void await(QueuedOperation task) {
    DeadlineAlarm alarm = task.waiting().onExpiry(this::wake);
    try (alarm) {
      waitUntil(() -> writers.peek() == task, task.waiting());
    }
    synchronized (this) {
      if (writers.peek() != task) {
        throw tooBusy();
      }
    }
  }

  static RefusedRequest tooBusy() {
    return new RefusedRequest(
        RefusedRequest.Reason.BUSY,
        "this knowledge base has been busy for too long; try again, or send the request as a job");
  }

  synchronized void leave(QueuedOperation task) {
    writers.remove(task);
    trials.remove(task);
    notifyAll();
  }

  /** How many writers come before this one. */
  synchronized int ahead(QueuedOperation task) {
    return Math.max(0, List.copyOf(writers).indexOf(task));
  }

  synchronized boolean isDryRun(QueuedOperation task) {
    return trials.contains(task);
  }

  synchronized List<QueuedOperation> tasks() {
    return Stream.concat(writers.stream(), trials.stream()).toList();
  }

  synchronized void close() {
    closed = true;
  }

  void awaitIdle(Deadline deadline) {
    waitUntil(() -> writers.isEmpty() && trials.isEmpty(), deadline);
  }

  private synchronized void waitUntil(BooleanSupplier condition, Deadline deadline) {
    try {
      while (!condition.getAsBoolean() && !deadline.expired()) {
        wait(deadline.remaining().toMillis() + 1);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void wake() {
    notifyAll();
  }
}
