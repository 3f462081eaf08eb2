package org.ontoevolve.internal.history;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.store.RecordWrite;
import org.ontoevolve.internal.time.Deadline;

/** An operation that has been admitted. One thread must run it, and any may watch or cancel it. */
public final class QueuedOperation {
  /** How far a task has come. */
  public enum Phase {
    WAITING,
    SOLVING,
    LOCKING,
    COMMITTING,
    ENDED
  }

  private final Function<QueuedOperation, CommitOutcome> work;
  private final Consumer<QueuedOperation> release;
  private final Duration patience;
  private volatile Deadline waiting;
  private volatile Function<CommitOutcome, List<RecordWrite>> writes = outcome -> List.of();
  private volatile Phase phase = Phase.WAITING;
  private volatile boolean cancelled;
  private volatile @Nullable Deadline solving;

  QueuedOperation(
      Duration patience,
      Function<QueuedOperation, CommitOutcome> work,
      Consumer<QueuedOperation> release) {
    this.patience = patience;
    this.waiting = Deadline.after(patience);
    this.work = work;
    this.release = release;
  }

  /**
   * Waits for its turn, solves and commits.
   *
   * @throws RefusedRequest if nothing came of it
   */
  public CommitOutcome run() {
    try {
      return work.apply(this);
    } catch (RefusedRequest | Deadline.Expired e) {
      checkNotCancelled();
      throw e;
    } finally {
      phase = Phase.ENDED;
      release.accept(this);
    }
  }

  /** Stops it, and tells whether that was in time for it to commit nothing. */
  public boolean cancel() {
    synchronized (this) {
      if (phase == Phase.COMMITTING || phase == Phase.ENDED) {
        return cancelled;
      }
      cancelled = true;
    }
    waiting.cancel();
    Optional.ofNullable(solving).ifPresent(Deadline::cancel);
    return true;
  }

  public Phase phase() {
    return phase;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** The time that the solver has left, while it is at work. */
  public Optional<Duration> timeLeft() {
    return Optional.ofNullable(solving)
        .filter(unused -> phase == Phase.SOLVING)
        .map(Deadline::remaining);
  }

  Deadline waiting() {
    return waiting;
  }

  /** Has its commit write these records too, and fail if they cannot be written. */
  void commitWith(Function<CommitOutcome, List<RecordWrite>> records) {
    writes = records;
  }

  List<RecordWrite> writes(CommitOutcome outcome) {
    return writes.apply(outcome);
  }

  /** Starts the wait for the writers of other servers, which gets the same patience again. */
  synchronized Deadline startLocking() {
    checkNotCancelled();
    waiting = Deadline.after(patience);
    phase = Phase.LOCKING;
    return waiting;
  }

  synchronized Deadline startSolving(Duration limit) {
    checkNotCancelled();
    Deadline deadline = Deadline.after(limit);
    solving = deadline;
    phase = Phase.SOLVING;
    return deadline;
  }

  /** A cancelled search may still have a result, and it must not be committed. */
  synchronized void startCommitting() {
    checkNotCancelled();
    phase = Phase.COMMITTING;
  }

  private void checkNotCancelled() {
    if (cancelled) {
      throw new RefusedRequest(
          RefusedRequest.Reason.BUSY, "the request was cancelled, and nothing has changed");
    }
  }
}
