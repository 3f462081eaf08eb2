package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.KbSnapshot;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.sparql.ResultFormat;
import org.ontoevolve.internal.sparql.SparqlQuery;
import org.ontoevolve.internal.time.Deadline;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The SPARQL 1.1 Protocol. Queries read a snapshot, and updates are change requests. */
@RestController
@Tag(name = "SPARQL")
final class SparqlRoutes {
  private final OperationSubmitter submissions;
  private final ServerLimits limits;

  SparqlRoutes(OperationSubmitter submissions, ServerSettings settings) {
    this.submissions = submissions;
    this.limits = settings.limits();
  }

  /** Spring calls this before it binds a route's arguments, so that a form can give any of them. */
  @ModelAttribute
  void readBody(HttpMethod method, RouteRequest call) {
    if (method.equals(HttpMethod.POST)) {
      // An unknown knowledge base is refused before its body is read.
      call.kb();
      SparqlRequest.readBody(call);
    }
  }

  @Operation(summary = "Answer a SPARQL query")
  @GetMapping("/kbs/{name}/sparql")
  void get(
      LiveKb kb,
      SparqlParameters given,
      VersionParameters when,
      TimeLimitParameter time,
      RouteRequest call,
      HttpServletResponse response)
      throws IOException {
    if (!given.update().isEmpty()) {
      throw new InputException("an update must be sent by POST");
    }
    SparqlRequest request = SparqlRequest.of(given, call);
    answer(when.snapshot(kb), request, given, time, call, response);
  }

  @Operation(
      summary = "Answer a SPARQL query, or apply a SPARQL Update with the smallest side-effects")
  @PostMapping("/kbs/{name}/sparql")
  @BodyTypes({SparqlRequest.QUERY, SparqlRequest.UPDATE, SparqlRequest.FORM})
  @Nullable ResponseEntity<byte[]> post(
      LiveKb kb,
      SparqlParameters given,
      VersionParameters when,
      ViolationParameters violations,
      SeverityParameter severity,
      SearchParameters search,
      RunParameters run,
      NoteParameters notes,
      RouteRequest call,
      HttpServletResponse response)
      throws IOException {
    SparqlRequest request = SparqlRequest.of(given, call);
    if (request.isUpdate()) {
      return submissions.submit(
          call,
          run,
          kb,
          severity.appliedTo(
              ChangeBody.update(request, call, given.edits().settings(search, violations, call))));
    }
    answer(when.snapshot(kb), request, given, run.time(), call, response);
    return null;
  }

  private void answer(
      KbSnapshot snapshot,
      SparqlRequest request,
      SparqlParameters given,
      TimeLimitParameter time,
      RouteRequest call,
      HttpServletResponse response)
      throws IOException {
    Duration limit = time.atMost(limits.queryTime());
    Deadline deadline = Deadline.after(limit);
    SparqlQuery query =
        new SparqlQuery(
            request.text(),
            request.seesImplied() ? snapshot.knowledgeBase().closedKb() : snapshot.kb(),
            request.seesImplied(),
            request.graphs());
    ResultFormat format = format(call, given.format(), query.formats());
    response.setHeader("ETag", HttpReplies.etag(snapshot.version()));
    response.setHeader("Vary", "Accept");
    try {
      HeldAnswer out = new HeldAnswer(response, format.mediaType());
      query.answer(format, given.escapeFormulas(), deadline, out);
      out.release();
    } catch (Deadline.Expired e) {
      throw new HttpProblem(
          HttpStatus.SERVICE_UNAVAILABLE,
          "the query reached its time limit of "
              + limit.toMillis() / 1000.0
              + " s (timeLimit, up to --query-time-limit)");
    }
  }

  /** The format that a parameter names, if it fits the query, or else the best that is accepted. */
  private static ResultFormat format(
      RouteRequest call, List<String> names, List<ResultFormat> formats) {
    List<String> types = formats.stream().map(ResultFormat::mediaType).toList();
    return formats.stream()
        .filter(format -> names.stream().anyMatch(format::isNamed))
        .findFirst()
        .or(
            () ->
                ContentNegotiation.best(call, types).map(type -> formats.get(types.indexOf(type))))
        .orElseThrow(
            () ->
                new HttpProblem(
                    HttpStatus.NOT_ACCEPTABLE,
                    "this answer is available as " + String.join(", ", types)));
  }
}
