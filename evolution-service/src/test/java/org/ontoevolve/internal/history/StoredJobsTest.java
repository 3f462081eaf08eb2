package org.ontoevolve.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.history.BackgroundJob.JobState;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbStore;

/** A second {@link LiveKb} on the store sees what a server sees after a restart. */
@Timeout(60)
class StoredJobsTest {
  private static final VersionOperation NEW_VERSION = VersionOperations.restore(1, null);

  @TempDir private Path folder;
  private KbStore store;
  private LiveKb first;
  private LiveKb second;

  @BeforeEach
  void open() {
    store = KbStore.open(folder.resolve("data"));
    store.create("kb", Document.of(List.of(), Map.of()), HistoryEntry.of("create", "", ""));
    first = new LiveKb("kb", store, 1, line -> {});
    second = new LiveKb("kb", store, 1, line -> {});
  }

  @AfterEach
  void close() {
    store.close();
  }

  private static SubmissionTerms terms(boolean dryRun) {
    Duration ample = Duration.ofMinutes(1);
    return new SubmissionTerms(
        new CommitNotes("", "", null), version -> true, null, dryRun, false, ample, ample);
  }

  @Test
  void aJobThatWasGivenUpCanNoLongerCommit() {
    QueuedOperation task = first.admit(NEW_VERSION, terms(false));
    CompletableFuture<CommitOutcome> stalled = new CompletableFuture<>();
    String id = first.jobs().start(task, null, stalled::join, failure -> new JsonObject()).id();

    assertThat(second.jobs().get(id).state()).isEqualTo(JobState.ABANDONED);
    assertThatThrownBy(task::run).hasMessageContaining("nothing was committed");
    assertThat(second.timeline().version()).isEqualTo(1);
    stalled.cancel(false);
  }

  @Test
  void aJobThatCommittedIsDoneThoughItsServerGetsNoFurther() {
    QueuedOperation task = first.admit(NEW_VERSION, terms(false));
    CompletableFuture<CommitOutcome> stalled = new CompletableFuture<>();
    String id = first.jobs().start(task, null, stalled::join, failure -> new JsonObject()).id();
    task.run();

    BackgroundJob job = second.jobs().cancel(second.jobs().get(id));
    assertThat(job.state()).isEqualTo(JobState.DONE);
    assertThat(second.jobs().result(job).get("version").getAsLong()).isEqualTo(2);
    stalled.cancel(false);
  }

  @Test
  void previewsAreBoundedAndStaleOnesGo() {
    IntStream.range(0, 260).forEach(unused -> first.admit(NEW_VERSION, terms(true)).run());
    assertThat(previews()).hasSize(256);

    first.admit(NEW_VERSION, terms(false)).run();
    second.admit(NEW_VERSION, terms(true)).run();
    assertThat(previews()).hasSize(1);
  }

  @Test
  void largeRecordsCrowdOutOthersButTheNewestStays() {
    RecordAllowance allowance = new RecordAllowance(10);

    assertThat(List.of(100L << 20, 1L)).map(allowance::admits).containsExactly(true, false);
  }

  private List<String> previews() {
    return store.find("kb").orElseThrow().records().keys("preview", "");
  }
}
