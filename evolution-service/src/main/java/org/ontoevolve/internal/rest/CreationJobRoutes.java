package org.ontoevolve.internal.rest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.gson.JsonObject;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.ontoevolve.internal.history.CommitOutcome;
import org.ontoevolve.internal.history.QueuedOperation;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/**
 * The jobs that create a knowledge base. Other jobs lie in theirs, and these have none yet, so only
 * the server that took the upload knows of them.
 */
@RestController
@Tag(name = "Jobs")
final class CreationJobRoutes {
  private static final String PATH = "/uploads/";
  private static final int MAX_ENDED = 100;

  /** Its ending is the field that it adds to the job: a report or a problem. */
  private record CreationJob(
      String id,
      Instant submitted,
      QueuedOperation task,
      CompletableFuture<Map.Entry<String, JsonObject>> ending) {}

  private final Map<String, CreationJob> active = new ConcurrentHashMap<>();
  private final Cache<String, CreationJob> ended =
      Caffeine.newBuilder().maximumSize(MAX_ENDED).build();
  private final ProblemDocuments problems;

  CreationJobRoutes(ProblemDocuments problems) {
    this.problems = problems;
  }

  /** Runs an admitted task on a thread of its own, and answers with its job. */
  ResponseEntity<byte[]> start(QueuedOperation task, Supplier<CommitOutcome> work) {
    CreationJob job =
        new CreationJob(
            UUID.randomUUID().toString(), Instant.now(), task, new CompletableFuture<>());
    active.put(job.id(), job);
    new Thread(() -> run(job, work), "job-" + job.id()).start();
    return HttpReplies.json(
        ResponseEntity.accepted().location(URI.create(PATH + job.id())), describe(job));
  }

  private void run(CreationJob job, Supplier<CommitOutcome> work) {
    try {
      job.ending().complete(Map.entry("report", work.get().report()));
    } catch (RuntimeException | Error e) {
      job.ending().complete(Map.entry("problem", problems.of(e)));
    } finally {
      ended.put(job.id(), job);
      active.remove(job.id());
    }
  }

  @Operation(
      summary = "The progress of a job that creates a knowledge base, then its report or problem")
  @GetMapping(PATH + "{id}")
  ResponseEntity<byte[]> upload(@PathVariable String id) {
    return HttpReplies.json(describe(find(id)));
  }

  @Operation(summary = "Cancel a job that creates a knowledge base")
  @DeleteMapping(PATH + "{id}")
  ResponseEntity<byte[]> cancelUpload(@PathVariable String id) {
    CreationJob job = find(id);
    if (!job.task().cancel()) {
      throw new HttpProblem(HttpStatus.CONFLICT, "it is too late to cancel this job");
    }
    return HttpReplies.json(describe(job));
  }

  private CreationJob find(String id) {
    return Optional.ofNullable(active.get(id))
        .or(() -> Optional.ofNullable(ended.getIfPresent(id)))
        .orElseThrow(
            () ->
                new HttpProblem(
                    HttpStatus.NOT_FOUND,
                    "this server has no upload '"
                        + id
                        + "'; only the one that took it knows it, until it stops"));
  }

  private static JsonObject describe(CreationJob job) {
    JsonObject json = new JsonObject();
    json.addProperty("id", job.id());
    json.addProperty("location", PATH + job.id());
    json.addProperty("submitted", job.submitted().toString());
    if (job.task().isCancelled()) {
      json.addProperty("state", "cancelled");
    } else if (job.ending().isDone()) {
      Map.Entry<String, JsonObject> ending = job.ending().join();
      json.addProperty("state", ending.getKey().equals("report") ? "done" : "failed");
      json.add(ending.getKey(), ending.getValue());
    } else {
      QueuedOperation.Phase phase = job.task().phase();
      json.addProperty("state", phase == QueuedOperation.Phase.WAITING ? "queued" : "running");
      JsonObject progress = new JsonObject();
      progress.addProperty("phase", phase.name().toLowerCase(Locale.ROOT));
      progress.addProperty(
          "seconds", Duration.between(job.submitted(), Instant.now()).toMillis() / 1e3);
      json.add("progress", progress);
    }
    return json;
  }
}
