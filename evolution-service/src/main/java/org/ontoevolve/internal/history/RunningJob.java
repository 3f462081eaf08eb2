package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.history.BackgroundJob.JobProgress;
import org.ontoevolve.internal.history.BackgroundJob.JobState;
import org.ontoevolve.internal.time.Deadline;

/** A job on the server that runs it, until the store has its ending. */
final class RunningJob {
  private record JobEnding(JobState state, @Nullable JsonObject result) {}

  private final BackgroundJob job;
  private final QueuedOperation task;
  private final WriterQueue turns;
  private final JobRecords records;
  private volatile @Nullable JobEnding ending;
  private volatile boolean started;
  private @Nullable JobProgress reported;
  private Deadline renewal = Deadline.none();

  RunningJob(BackgroundJob job, QueuedOperation task, WriterQueue turns, JobRecords records) {
    this.job = job;
    this.task = task;
    this.turns = turns;
    this.records = records;
    task.commitWith(outcome -> records.ending(job, JobState.DONE, outcome.report()));
  }

  void run(Supplier<CommitOutcome> work, Function<Throwable, JsonObject> problems) {
    started = true;
    try {
      ending = new JobEnding(JobState.DONE, work.get().report());
    } catch (RuntimeException | Error e) {
      ending =
          task.isCancelled()
              ? new JobEnding(JobState.CANCELLED, null)
              : new JobEnding(JobState.FAILED, problems.apply(e));
    }
  }

  JobProgress progress() {
    return new JobProgress(
        task.phase(), turns.ahead(task), task.timeLeft().map(Instant.now()::plus).orElse(null));
  }

  void stop() {
    task.cancel();
  }

  /** Tells the store what it should know, and whether there is no more to tell. */
  synchronized boolean synchronize(boolean shared) {
    JobEnding end = ending;
    if (end != null) {
      records.end(job, end.state(), end.result());
      return true;
    }
    // Until it has started, its record may not be there yet.
    if (!shared || !started) {
      return false;
    }
    if (records.find(job.id()).filter(BackgroundJob::isActive).isEmpty()) {
      stop();
      return false;
    }
    JobProgress now = progress();
    if (reported == null
        || reported.phase() != now.phase()
        || reported.ahead() != now.ahead()
        || renewal.expired()) {
      records.report(job, now);
      reported = now;
      renewal = Deadline.after(JobRecords.LEASE.dividedBy(10));
    }
    return false;
  }
}
