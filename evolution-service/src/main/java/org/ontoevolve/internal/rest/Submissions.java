package org.ontoevolve.internal.rest;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.Job;
import org.ontoevolve.internal.history.KnowledgeBases;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.Notes;
import org.ontoevolve.internal.history.Operation;
import org.ontoevolve.internal.history.Outcome;
import org.ontoevolve.internal.history.Refusal;
import org.ontoevolve.internal.history.Reports;
import org.ontoevolve.internal.history.Submission;
import org.ontoevolve.internal.history.Task;
import org.ontoevolve.internal.store.Entry;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** The one way by which a route changes a knowledge base: at once, as a dry run, or as a job. */
@Component
final class Submissions {
  private static final int MAX_KEY = 255;

  private final Limits limits;
  private final MeterRegistry meters;

  Submissions(ServerSettings settings, MeterRegistry meters, KnowledgeBases knowledgeBases) {
    this.limits = settings.limits();
    this.meters = meters;
    meters.gauge("ontoevolve.kbs", knowledgeBases, all -> all.versions().size());
    meters.gauge("ontoevolve.operations.active", knowledgeBases, KnowledgeBases::activeTasks);
  }

  /** Runs an operation on the request's terms, and answers with its report or its job. */
  ResponseEntity<byte[]> submit(Call call, RunParameters run, LiveKb kb, Operation operation) {
    boolean async =
        run.async()
            || call.header("Prefer").filter(text -> text.contains("respond-async")).isPresent();
    Task task =
        kb.admit(operation, terms(call, run, async ? limits.jobTime() : limits.solveTime()));
    if (!async) {
      return reply(call, run(task));
    }
    Job job = kb.jobs().start(task, () -> run(task));
    return Replies.json(
        ResponseEntity.accepted().location(URI.create(JobRoutes.path(kb, job))),
        JobRoutes.progress(kb, job));
  }

  /** The terms of a request whose client waits. */
  Submission terms(Call call) {
    return terms(call, RunParameters.PLAIN, limits.solveTime());
  }

  Outcome run(Task task) {
    Timer.Sample sample = Timer.start(meters);
    String result = "error";
    try {
      Outcome outcome = task.run();
      result = outcome.committed() ? "committed" : "unchanged";
      return outcome;
    } catch (Refusal refusal) {
      result = refusal.reason().name().toLowerCase(Locale.ROOT);
      throw refusal;
    } finally {
      sample.stop(meters.timer("ontoevolve.operations", "result", result));
    }
  }

  /** The report as Markdown if the client prefers that and the operation has one, else as JSON. */
  static ResponseEntity<byte[]> reply(Call call, Outcome outcome) {
    return Accept.prefersMarkdown(call) && outcome.report().has(Reports.MARKDOWN)
        ? Replies.text(
            outcome.version(),
            Accept.MARKDOWN,
            outcome.report().get(Reports.MARKDOWN).getAsString())
        : reply(outcome);
  }

  static ResponseEntity<byte[]> reply(Outcome outcome) {
    return Replies.json(outcome.version(), outcome.report());
  }

  private static Submission terms(Call call, RunParameters run, Duration longest) {
    boolean dryRun = run.dryRun();
    if (!dryRun && !call.mayWrite()) {
      throw new HttpProblem(HttpStatus.FORBIDDEN, Access.READ_ONLY);
    }
    // A JSON body may have added notes since the route got its arguments.
    Notes notes = call.parameters().bind(NoteParameters.class).signedBy(call.holder());
    return new Submission(
        notes,
        expected(call),
        dryRun ? null : key(call),
        dryRun,
        run.time().atMost(longest),
        longest.multipliedBy(2).plusSeconds(30));
  }

  private static LongPredicate expected(Call call) {
    LongPredicate wanted = call.header("If-Match").map(Replies::versions).orElse(version -> true);
    LongPredicate unwanted =
        call.header("If-None-Match").map(Replies::versions).orElse(version -> false);
    return wanted.and(unwanted.negate());
  }

  private static Entry.@Nullable Key key(Call call) {
    String name =
        call.header("Idempotency-Key").map(text -> text.replaceAll("^\"|\"$", "")).orElse(null);
    if (name != null && (name.isBlank() || name.length() > MAX_KEY)) {
      throw new InputException("an Idempotency-Key has 1 to " + MAX_KEY + " characters");
    }
    return name == null ? null : new Entry.Key(name, call.fingerprint());
  }
}
