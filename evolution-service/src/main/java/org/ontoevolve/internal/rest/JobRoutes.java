package org.ontoevolve.internal.rest;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import org.ontoevolve.internal.history.BackgroundJob;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.QueuedOperation;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The progress, result and cancelling of jobs. */
@RestController
@Tag(name = "Jobs")
final class JobRoutes {
  private final ProblemDocuments problems;

  JobRoutes(ProblemDocuments problems) {
    this.problems = problems;
  }

  @Operation(summary = "List the jobs, oldest first")
  @GetMapping("/kbs/{name}/jobs")
  ResponseEntity<byte[]> jobs(LiveKb kb) {
    JsonArray list = new JsonArray();
    kb.jobs().all().forEach(job -> list.add(progress(kb, job)));
    return HttpReplies.json(list);
  }

  @Operation(summary = "A job's progress, and at its end its report or problem")
  @GetMapping("/kbs/{name}/jobs/{id}")
  ResponseEntity<byte[]> job(LiveKb kb, @PathVariable String id) {
    BackgroundJob job = kb.jobs().get(id);
    JsonObject json = progress(kb, job);
    switch (json.get("state").getAsString()) {
      case "done" -> json.add("report", job.outcome().join().report());
      case "failed" ->
          json.add(
              "problem",
              job.outcome()
                  .handle(
                      (none, failure) ->
                          problems.of(Objects.requireNonNullElse(failure.getCause(), failure)))
                  .join());
      default -> {}
    }
    return HttpReplies.json(json);
  }

  @Operation(summary = "Cancel a job, so that it changes nothing")
  @DeleteMapping("/kbs/{name}/jobs/{id}")
  ResponseEntity<byte[]> cancel(LiveKb kb, @PathVariable String id) {
    BackgroundJob job = kb.jobs().get(id);
    if (!job.task().cancel()) {
      throw new HttpProblem(HttpStatus.CONFLICT, "the job has ended or is committing");
    }
    return HttpReplies.json(progress(kb, job));
  }

  static String path(LiveKb kb, BackgroundJob job) {
    return BranchParameter.address(kb, "/jobs/" + job.id());
  }

  static JsonObject progress(LiveKb kb, BackgroundJob job) {
    String state = state(job);
    JsonObject json = new JsonObject();
    json.addProperty("id", job.id());
    json.addProperty("location", path(kb, job));
    json.addProperty("state", state);
    json.addProperty("submitted", job.submitted().toString());
    if (state.equals("queued") || state.equals("running")) {
      JsonObject progress = new JsonObject();
      progress.addProperty("phase", job.task().phase().name().toLowerCase(Locale.ROOT));
      progress.addProperty("ahead", kb.ahead(job.task()));
      progress.addProperty(
          "seconds", Duration.between(job.submitted(), Instant.now()).toMillis() / 1e3);
      job.task()
          .timeLeft()
          .ifPresent(left -> progress.addProperty("secondsLeft", left.toMillis() / 1e3));
      json.add("progress", progress);
    }
    return json;
  }

  private static String state(BackgroundJob job) {
    if (job.task().isCancelled()) {
      return "cancelled";
    }
    if (job.outcome().isDone()) {
      return job.outcome().isCompletedExceptionally() ? "failed" : "done";
    }
    return job.task().phase() == QueuedOperation.Phase.WAITING ? "queued" : "running";
  }
}
