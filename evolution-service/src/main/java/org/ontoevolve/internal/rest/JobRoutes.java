package org.ontoevolve.internal.rest;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.ontoevolve.internal.history.BackgroundJob;
import org.ontoevolve.internal.history.BackgroundJobs;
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
  @Operation(summary = "List the jobs, oldest first")
  @GetMapping("/kbs/{name}/jobs")
  ResponseEntity<byte[]> jobs(LiveKb kb) {
    JsonArray list = new JsonArray();
    BackgroundJobs jobs = kb.jobs();
    jobs.all().forEach(job -> list.add(progress(kb, jobs, job)));
    return HttpReplies.json(list);
  }

  @Operation(summary = "A job's progress, and at its end its report or problem")
  @GetMapping("/kbs/{name}/jobs/{id}")
  ResponseEntity<byte[]> job(LiveKb kb, @PathVariable String id) {
    BackgroundJobs jobs = kb.jobs();
    BackgroundJob job = jobs.get(id);
    JsonObject json = progress(kb, jobs, job);
    switch (job.state()) {
      case DONE -> json.add("report", jobs.result(job));
      case FAILED -> json.add("problem", jobs.result(job));
      case ABANDONED ->
          json.add(
              "problem",
              ProblemDocuments.document(
                  503, "the job's server went away, and nothing has changed; send it again"));
      default -> {}
    }
    return HttpReplies.json(json);
  }

  @Operation(summary = "Cancel a job, so that it changes nothing")
  @DeleteMapping("/kbs/{name}/jobs/{id}")
  ResponseEntity<byte[]> cancel(LiveKb kb, @PathVariable String id, RouteRequest call) {
    BackgroundJobs jobs = kb.jobs();
    BackgroundJob job = jobs.get(id);
    if (!call.mayWrite() && !call.holder().equals(Optional.ofNullable(job.owner()))) {
      throw new HttpProblem(HttpStatus.FORBIDDEN, "this token may cancel only its own jobs");
    }
    BackgroundJob ended = jobs.cancel(job);
    if (ended.state() != BackgroundJob.JobState.CANCELLED) {
      throw new HttpProblem(HttpStatus.CONFLICT, "the job has ended");
    }
    return HttpReplies.json(progress(kb, jobs, ended));
  }

  static String path(LiveKb kb, BackgroundJob job) {
    return BranchParameter.address(kb, "/jobs/" + job.id());
  }

  static JsonObject progress(LiveKb kb, BackgroundJobs jobs, BackgroundJob job) {
    JsonObject json = new JsonObject();
    json.addProperty("id", job.id());
    json.addProperty("location", path(kb, job));
    json.addProperty(
        "state", job.state() == BackgroundJob.JobState.ABANDONED ? "failed" : word(job.state()));
    json.addProperty("submitted", job.submitted().toString());
    if (job.isActive()) {
      BackgroundJob.JobProgress now = jobs.progress(job);
      json.addProperty(
          "state", now.phase() == QueuedOperation.Phase.WAITING ? "queued" : "running");
      JsonObject progress = new JsonObject();
      progress.addProperty("phase", word(now.phase()));
      progress.addProperty("ahead", now.ahead());
      progress.addProperty("seconds", seconds(job.submitted(), Instant.now()));
      if (now.solvingUntil() != null) {
        progress.addProperty("secondsLeft", seconds(Instant.now(), now.solvingUntil()));
      }
      json.add("progress", progress);
    }
    return json;
  }

  private static double seconds(Instant from, Instant to) {
    return Math.max(0, Duration.between(from, to).toMillis()) / 1e3;
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
