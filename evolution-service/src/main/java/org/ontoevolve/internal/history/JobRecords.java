package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.history.BackgroundJob.JobProgress;
import org.ontoevolve.internal.history.BackgroundJob.JobState;
import org.ontoevolve.internal.store.RecordChanged;
import org.ontoevolve.internal.store.RecordWrite;
import org.ontoevolve.internal.store.StoreJson;
import org.ontoevolve.internal.store.StoredRecord;

/**
 * The jobs of a branch in the store. Every ending is written only if the job is still active, and a
 * commit writes its job's ending in its own transaction. So of a commit, a cancellation and giving
 * the job up, on whichever servers, exactly one happens.
 */
final class JobRecords {
  /** A job that has not reported for so long has lost its server. */
  static final Duration LEASE = Duration.ofSeconds(20);

  private static final String STATE = "job";
  private static final String PROGRESS = "job-progress";
  private static final String RESULT = "job-result";
  private static final int MAX_ENDED = 100;

  private final VersionTimeline timeline;

  JobRecords(VersionTimeline timeline) {
    this.timeline = timeline;
  }

  /** Adds a job, and forgets the knowledge base's oldest. Dry runs crowd out only each other. */
  void add(BackgroundJob job, JobProgress progress) {
    List<StoredRecord> all = new ArrayList<>(timeline.read(kb -> kb.records().list(STATE, "")));
    all.sort(Comparator.comparing(StoredRecord::written).reversed());
    RecordAllowance commits = new RecordAllowance(MAX_ENDED);
    RecordAllowance dryRuns = new RecordAllowance(MAX_ENDED);
    List<RecordWrite> writes = new ArrayList<>();
    for (StoredRecord record : all) {
      BackgroundJob other = job(record);
      // Nobody may ever ask for an abandoned job, so here it counts as ended by its age alone.
      boolean ended = !other.isActive() || isSilent(record.key(), Duration.ofDays(1));
      if (ended && !(other.dryRun() ? dryRuns : commits).admits(other.resultSize())) {
        List.of(STATE, PROGRESS, RESULT)
            .forEach(kind -> writes.add(RecordWrite.delete(kind, record.key())));
      }
    }
    writes.add(RecordWrite.put(STATE, key(job), StoreJson.write(job)));
    writes.add(RecordWrite.put(PROGRESS, key(job), StoreJson.write(progress)));
    timeline.write(writes);
  }

  List<BackgroundJob> all() {
    return timeline.read(kb -> kb.records().list(STATE, timeline.recordKey(""))).stream()
        .map(JobRecords::job)
        .sorted(Comparator.comparing(BackgroundJob::submitted))
        .toList();
  }

  Optional<BackgroundJob> find(String id) {
    return id.matches("[0-9a-f-]{36}")
        ? get(STATE, timeline.recordKey(id)).map(JobRecords::job)
        : Optional.empty();
  }

  Optional<JsonObject> result(BackgroundJob job) {
    return get(RESULT, key(job)).map(record -> VersionReports.stored(record.text()));
  }

  Optional<JobProgress> progress(BackgroundJob job) {
    return get(PROGRESS, key(job)).map(record -> StoreJson.read(record.text(), JobProgress.class));
  }

  /** Renews an active job's lease. */
  void report(BackgroundJob job, JobProgress progress) {
    String active = StoreJson.write(job);
    attempt(
        List.of(
            RecordWrite.put(STATE, key(job), active).expecting(active),
            RecordWrite.put(PROGRESS, key(job), StoreJson.write(progress))));
  }

  boolean hasLapsed(BackgroundJob job) {
    return isSilent(key(job), LEASE);
  }

  /** Ends a job, unless it has ended. */
  void end(BackgroundJob job, JobState state, @Nullable JsonObject result) {
    attempt(ending(job, state, result));
  }

  List<RecordWrite> ending(BackgroundJob job, JobState state, @Nullable JsonObject result) {
    String text = result == null ? "{}" : result.toString();
    String ended = StoreJson.write(job.ended(state, RecordAllowance.size(text)));
    return List.of(
        RecordWrite.put(STATE, key(job), ended).expecting(StoreJson.write(job)),
        RecordWrite.put(RESULT, key(job), text),
        RecordWrite.delete(PROGRESS, key(job)));
  }

  private void attempt(List<RecordWrite> writes) {
    try {
      timeline.write(writes);
    } catch (RecordChanged ended) {
      // The first ending stands.
    }
  }

  private boolean isSilent(String key, Duration longest) {
    return get(PROGRESS, key)
        .map(record -> record.written().plus(longest).isBefore(Instant.now()))
        .orElse(true);
  }

  private Optional<StoredRecord> get(String kind, String key) {
    return timeline.read(kb -> kb.records().get(kind, key));
  }

  private String key(BackgroundJob job) {
    return timeline.recordKey(job.id());
  }

  private static BackgroundJob job(StoredRecord record) {
    return StoreJson.read(record.text(), BackgroundJob.class);
  }
}
