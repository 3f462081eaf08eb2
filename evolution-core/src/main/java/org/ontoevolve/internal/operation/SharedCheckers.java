package org.ontoevolve.internal.operation;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.time.Deadline;

/**
 * The checkers that all versions of a knowledge base share, so that the reasoner stays warm. They
 * serve one thread at a time, and the others wait in line for as long as their deadlines allow.
 */
final class SharedCheckers {
  private static final long POLL_MILLIS = 20;

  private final List<StatementChecker> checkers;
  private final ReentrantLock turn = new ReentrantLock(true);

  SharedCheckers(List<StatementChecker> checkers) {
    this.checkers = List.copyOf(checkers);
  }

  <T> T use(Deadline deadline, Function<List<StatementChecker>, T> work) {
    await(deadline);
    try {
      return work.apply(checkers);
    } finally {
      turn.unlock();
    }
  }

  @SuppressWarnings("LockNotBeforeTry")
  private void await(Deadline deadline) {
    try {
      while (!turn.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        deadline.check();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Deadline.Expired();
    }
  }
}
