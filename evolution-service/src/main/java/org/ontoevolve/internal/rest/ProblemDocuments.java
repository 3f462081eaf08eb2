package org.ontoevolve.internal.rest;

import com.google.gson.JsonObject;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.catalina.connector.ClientAbortException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.ontoevolve.error.InputException;
import org.ontoevolve.error.SolverException;
import org.ontoevolve.internal.history.RefusedRequest;
import org.ontoevolve.internal.sparql.TooManyEdits;
import org.ontoevolve.internal.store.DamagedKb;
import org.ontoevolve.internal.store.RecordChanged;
import org.ontoevolve.internal.store.StoreException;
import org.ontoevolve.internal.store.StoreUnavailable;
import org.ontoevolve.internal.time.Deadline;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Turns every failure into an RFC 9457 problem document. */
@RestControllerAdvice
final class ProblemDocuments {
  private final Consumer<String> log;

  ProblemDocuments(ServerSettings settings) {
    this.log = settings.log();
  }

  @ExceptionHandler(Throwable.class)
  void handle(Throwable failure, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (ExceptionUtils.indexOfType(failure, ClientAbortException.class) >= 0) {
      return;
    }
    if (response.isCommitted()) {
      log.accept("error: the answer to " + request.getRequestURI() + " broke off: " + failure);
      // Dropping the connection is the only way left to say that the answer is incomplete.
      throw new IOException("the answer broke off", failure);
    }
    Throwable cause =
        failure instanceof ServletException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    response.resetBuffer();
    response.setHeader("ETag", null);
    if (cause instanceof ErrorResponse spring) {
      spring
          .getHeaders()
          .forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
    }
    send(of(cause), request, response);
  }

  /** The document for a failure. A fault of the server's own is logged. */
  JsonObject of(Throwable failure) {
    String detail = String.valueOf(failure.getMessage());
    if (failure instanceof RefusedRequest refusal) {
      return refused(refusal);
    } else if (failure instanceof DamagedKb damage) {
      return damaged(damage);
    } else if (failure instanceof InputException) {
      return document(400, detail);
    } else if (failure instanceof RecordChanged) {
      return document(409, "another request came between, and nothing has changed; try again");
    } else if (failure instanceof TooManyEdits) {
      return document(413, detail + " (--max-change)");
    } else if (failure instanceof HttpProblem problem) {
      return document(problem.status.value(), detail);
    } else if (failure instanceof Deadline.Expired) {
      return document(503, "the time limit was reached");
    } else if (failure instanceof StoreUnavailable) {
      return document(
          503,
          "the store's database cannot be reached; a change may or may not have been made, so send"
              + " it again with the same Idempotency-Key");
    } else if (failure instanceof ErrorResponse spring) {
      int status = spring.getStatusCode().value();
      return document(
          status,
          status == 404
              ? "there is no such route; /swagger-ui.html lists them"
              : Objects.requireNonNullElse(spring.getBody().getDetail(), detail));
    } else if (failure instanceof StackOverflowError) {
      return document(400, "the request is nested too deeply");
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    log.accept("error: " + trace.toString().strip());
    if (failure instanceof OutOfMemoryError) {
      return document(503, "the server is out of memory");
    }
    return document(
        500,
        failure instanceof SolverException || failure instanceof StoreException
            ? detail
            : "a fault in OntoEvolve; the server's log has the details");
  }

  /** The log has named it once already. */
  private static JsonObject damaged(DamagedKb damage) {
    return document(
        500,
        "%s. It is set aside, and nothing of it is erased. Bring it back with 'ontoevolve restore FILE --kb %s' and this server's --store, or its --data once it is stopped. Or give it up with DELETE /kbs/%s"
            .formatted(damage.getMessage(), damage.name(), damage.name()));
  }

  /** The report's own status becomes {@code outcome}, since a problem's status is a number. */
  private static JsonObject refused(RefusedRequest refusal) {
    int status =
        switch (refusal.reason()) {
          case NOT_FOUND -> 404;
          case FORBIDDEN -> 403;
          case CONFLICT -> 409;
          case STALE -> 412;
          case BUSY, OUT_OF_TIME -> 503;
        };
    JsonObject problem = document(status, String.valueOf(refusal.getMessage()));
    refusal
        .report()
        .asMap()
        .forEach((field, value) -> problem.add(field.equals("status") ? "outcome" : field, value));
    return problem;
  }

  static JsonObject document(int status, String detail) {
    HttpStatus known = HttpStatus.resolve(status);
    JsonObject problem = new JsonObject();
    problem.addProperty("type", "about:blank");
    problem.addProperty("title", known == null ? "Error" : known.getReasonPhrase());
    problem.addProperty("status", status);
    problem.addProperty("detail", detail);
    return problem;
  }

  static void send(JsonObject problem, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    int status = problem.get("status").getAsInt();
    problem.addProperty("instance", request.getRequestURI());
    response.setStatus(status);
    if (status == 503) {
      response.setHeader("Retry-After", "1");
    }
    if (problem.has("version")) {
      response.setHeader("ETag", HttpReplies.etag(problem.get("version").getAsLong()));
    }
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.getOutputStream().write(HttpReplies.bytes(problem));
  }
}
