package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.history.BackgroundJob.JobProgress;
import org.ontoevolve.internal.history.BackgroundJob.JobState;
import org.ontoevolve.internal.store.StoreException;

/** The jobs of one branch, on all servers: those under way, and the latest that have ended. */
public final class BackgroundJobs {
  private final JobRecords records;
  private final WriterQueue turns;
  private final boolean shared;
  private final Map<String, RunningJob> running = new ConcurrentHashMap<>();

  BackgroundJobs(VersionTimeline timeline, WriterQueue turns, boolean shared) {
    this.records = new JobRecords(timeline);
    this.turns = turns;
    this.shared = shared;
  }

  /**
   * Runs the task on a thread of its own. The queue that admitted it bounds their number.
   *
   * @param owner who may cancel it besides the writers
   * @param problems describes a failure to the client
   */
  public BackgroundJob start(
      QueuedOperation task,
      @Nullable String owner,
      Supplier<CommitOutcome> work,
      Function<Throwable, JsonObject> problems) {
    String id = UUID.randomUUID().toString();
    BackgroundJob job =
        new BackgroundJob(id, Instant.now(), owner, turns.isDryRun(task), JobState.ACTIVE, 0);
    RunningJob own = new RunningJob(job, task, turns, records);
    running.put(id, own);
    try {
      records.add(job, own.progress());
      new Thread(() -> run(id, own, work, problems), "job-" + id).start();
    } catch (RuntimeException | Error e) {
      running.remove(id);
      turns.leave(task);
      throw e;
    }
    return job;
  }

  private void run(
      String id,
      RunningJob own,
      Supplier<CommitOutcome> work,
      Function<Throwable, JsonObject> problems) {
    own.run(work, problems);
    synchronize(id, own);
  }

  /** Oldest first. */
  public List<BackgroundJob> all() {
    return records.all().stream().flatMap(job -> settled(job).stream()).toList();
  }

  public BackgroundJob get(String id) {
    return records
        .find(id)
        .flatMap(this::settled)
        .orElseThrow(
            () ->
                new RefusedRequest(
                    RefusedRequest.Reason.NOT_FOUND,
                    "there is no job '" + id + "'; old jobs are forgotten"));
  }

  /** That of a job that was active a moment ago. */
  public JobProgress progress(BackgroundJob job) {
    return Optional.ofNullable(running.get(job.id()))
        .map(RunningJob::progress)
        .or(() -> records.progress(job))
        .orElse(new JobProgress(QueuedOperation.Phase.ENDED, 0, null));
  }

  /** The report of a job that is done, or the problem of one that has failed. */
  public JsonObject result(BackgroundJob job) {
    return records.result(job).orElseGet(JsonObject::new);
  }

  /** Cancels a job unless it has ended, and gives it as it is then. */
  public BackgroundJob cancel(BackgroundJob job) {
    if (job.isActive()) {
      records.end(job, JobState.CANCELLED, null);
      Optional.ofNullable(running.get(job.id())).ifPresent(RunningJob::stop);
    }
    return get(job.id());
  }

  /** Reports the progress of this server's jobs, and stops those that were ended elsewhere. */
  void synchronize() {
    running.forEach(this::synchronize);
  }

  private void synchronize(String id, RunningJob own) {
    try {
      if (own.synchronize(shared)) {
        running.remove(id);
      }
    } catch (RefusedRequest deleted) {
      own.stop();
      running.remove(id);
    } catch (StoreException away) {
      // The next round tries again.
    }
  }

  /** Stops this server's jobs, whose branch is gone. */
  void stop() {
    running.values().forEach(RunningJob::stop);
  }

  /** Gives up an active job that no server runs. */
  private Optional<BackgroundJob> settled(BackgroundJob job) {
    if (!job.isActive() || running.containsKey(job.id()) || (shared && !records.hasLapsed(job))) {
      return Optional.of(job);
    }
    records.end(job, JobState.ABANDONED, null);
    return records.find(job.id());
  }
}
