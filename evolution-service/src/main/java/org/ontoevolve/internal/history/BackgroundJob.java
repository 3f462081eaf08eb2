package org.ontoevolve.internal.history;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An operation that runs while its client is away, as every server sees it.
 *
 * @param owner who may cancel it besides the writers, if anybody
 * @param resultSize the bytes of its report or problem
 */
public record BackgroundJob(
    String id,
    Instant submitted,
    @Nullable String owner,
    boolean dryRun,
    JobState state,
    long resultSize) {
  /** A job leaves the first state once, and then stays as it is. */
  public enum JobState {
    ACTIVE,
    DONE,
    FAILED,
    /** Its server went away. */
    ABANDONED,
    CANCELLED
  }

  /**
   * How far an active job has come.
   *
   * @param ahead how many writers come before it on its server
   * @param solvingUntil when the solver's time is up, while it is at work
   */
  public record JobProgress(
      QueuedOperation.Phase phase, int ahead, @Nullable Instant solvingUntil) {}

  public boolean isActive() {
    return state == JobState.ACTIVE;
  }

  BackgroundJob ended(JobState end, long size) {
    return new BackgroundJob(id, submitted, owner, dryRun, end, size);
  }
}
