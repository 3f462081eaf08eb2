package org.ontoevolve.internal.history;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The jobs of one knowledge base: those under way, and the latest that have ended. */
public final class BackgroundJobs {
  private static final int MAX_ENDED = 100;

  private final Map<String, BackgroundJob> jobs = new LinkedHashMap<>();

  /** Runs the task on a thread of its own. The queue that admitted it bounds their number. */
  public BackgroundJob start(QueuedOperation task, Supplier<CommitOutcome> run) {
    String id = UUID.randomUUID().toString();
    BackgroundJob job =
        new BackgroundJob(
            id,
            Instant.now(),
            task,
            CompletableFuture.supplyAsync(run, work -> new Thread(work, "job-" + id).start()));
    synchronized (this) {
      List<BackgroundJob> ended =
          jobs.values().stream().filter(other -> other.outcome().isDone()).toList();
      ended.subList(0, Math.max(0, ended.size() - MAX_ENDED)).forEach(old -> jobs.remove(old.id()));
      jobs.put(id, job);
    }
    return job;
  }

  public synchronized List<BackgroundJob> all() {
    return List.copyOf(jobs.values());
  }

  public synchronized BackgroundJob get(String id) {
    BackgroundJob job = jobs.get(id);
    if (job == null) {
      throw new RefusedRequest(
          RefusedRequest.Reason.NOT_FOUND,
          "there is no job '" + id + "'; old jobs are forgotten, and all at a restart");
    }
    return job;
  }
}
