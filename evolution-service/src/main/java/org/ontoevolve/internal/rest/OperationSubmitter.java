package org.ontoevolve.internal.rest;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.BackgroundJob;
import org.ontoevolve.internal.history.BackgroundJobs;
import org.ontoevolve.internal.history.CommitNotes;
import org.ontoevolve.internal.history.CommitOutcome;
import org.ontoevolve.internal.history.KnowledgeBases;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.QueuedOperation;
import org.ontoevolve.internal.history.RefusedRequest;
import org.ontoevolve.internal.history.SubmissionTerms;
import org.ontoevolve.internal.history.VersionOperation;
import org.ontoevolve.internal.history.VersionReports;
import org.ontoevolve.internal.store.HistoryEntry;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** The one way by which a route changes a knowledge base: at once, as a dry run, or as a job. */
@Component
final class OperationSubmitter {
  private static final int MAX_KEY = 255;

  private final ServerLimits limits;
  private final MeterRegistry meters;
  private final ProblemDocuments problems;

  OperationSubmitter(
      ServerSettings settings,
      MeterRegistry meters,
      ProblemDocuments problems,
      KnowledgeBases knowledgeBases) {
    this.limits = settings.limits();
    this.meters = meters;
    this.problems = problems;
    meters.gauge("ontoevolve.kbs", knowledgeBases, KnowledgeBases::count);
    meters.gauge("ontoevolve.operations.active", knowledgeBases, KnowledgeBases::activeTasks);
  }

  /** Runs an operation on the request's terms, and answers with its report or its job. */
  ResponseEntity<byte[]> submit(
      RouteRequest call, RunParameters run, LiveKb kb, VersionOperation operation) {

    SubmissionTerms terms = terms(call, run);
    if (!isJob(call, run)) {
      return reply(call, run(kb.admit(operation, terms)));
    }
    BackgroundJobs jobs = kb.jobs();
    QueuedOperation task = kb.admit(operation, terms);
    String owner = call.mayWrite() ? null : call.holder().orElse(null);
    BackgroundJob job = jobs.start(task, owner, () -> run(task), problems::of);
    return HttpReplies.json(
        ResponseEntity.accepted().location(URI.create(JobRoutes.path(kb, job))),
        JobRoutes.progress(kb, jobs, job));
  }

  static boolean isJob(RouteRequest call, RunParameters run) {
    return run.async()
        || call.header("Prefer").filter(text -> text.contains("respond-async")).isPresent();
  }

  /** The terms of a request that may be a job. */
  SubmissionTerms terms(RouteRequest call, RunParameters run) {
    return terms(call, run, isJob(call, run) ? limits.jobTime() : limits.solveTime());
  }

  /** The terms of a request whose client waits. */
  SubmissionTerms terms(RouteRequest call) {
    return terms(call, RunParameters.PLAIN, limits.solveTime());
  }

  CommitOutcome run(QueuedOperation task) {
    Timer.Sample sample = Timer.start(meters);
    String result = "error";
    try {
      CommitOutcome outcome = task.run();
      result = outcome.committed() ? "committed" : "unchanged";
      return outcome;
    } catch (RefusedRequest refusal) {
      result = refusal.reason().name().toLowerCase(Locale.ROOT);
      throw refusal;
    } finally {
      sample.stop(meters.timer("ontoevolve.operations", "result", result));
    }
  }

  /** The report as Markdown if the client prefers that and the operation has one, else as JSON. */
  static ResponseEntity<byte[]> reply(RouteRequest call, CommitOutcome outcome) {
    return ContentNegotiation.prefersMarkdown(call) && outcome.report().has(VersionReports.MARKDOWN)
        ? HttpReplies.text(
            outcome.version(),
            ContentNegotiation.MARKDOWN,
            outcome.report().get(VersionReports.MARKDOWN).getAsString())
        : reply(outcome);
  }

  static ResponseEntity<byte[]> reply(CommitOutcome outcome) {
    return HttpReplies.json(outcome.version(), outcome.report());
  }

  private static SubmissionTerms terms(RouteRequest call, RunParameters run, Duration longest) {
    boolean dryRun = run.dryRun();
    if (!dryRun && !call.mayChangeBranch()) {
      throw new HttpProblem(HttpStatus.FORBIDDEN, call.limitOfToken());
    }
    // A JSON body may have added notes since the route got its arguments.
    CommitNotes notes = call.parameters().bind(NoteParameters.class).signedBy(call.holder());
    return new SubmissionTerms(
        notes,
        expected(call),
        dryRun ? null : key(call),
        dryRun,
        !call.mayWrite(),
        run.time().atMost(longest),
        longest.multipliedBy(2).plusSeconds(30));
  }

  private static LongPredicate expected(RouteRequest call) {
    LongPredicate wanted =
        call.header("If-Match").map(HttpReplies::versions).orElse(version -> true);
    LongPredicate unwanted =
        call.header("If-None-Match").map(HttpReplies::versions).orElse(version -> false);
    return wanted.and(unwanted.negate());
  }

  static HistoryEntry.@Nullable Key key(RouteRequest call) {
    String name =
        call.header("Idempotency-Key").map(text -> text.replaceAll("^\"|\"$", "")).orElse(null);
    if (name != null && (name.isBlank() || name.length() > MAX_KEY)) {
      throw new InputException("an Idempotency-Key has 1 to " + MAX_KEY + " characters");
    }
    return name == null ? null : new HistoryEntry.Key(name, call.fingerprint());
  }
}
