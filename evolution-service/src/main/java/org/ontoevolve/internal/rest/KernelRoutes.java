package org.ontoevolve.internal.rest;

import com.google.gson.JsonObject;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.dlgp.DlgpDocument;
import org.ontoevolve.internal.history.RefusedRequest;
import org.ontoevolve.internal.kernel.KernelTask;
import org.ontoevolve.internal.operation.KernelOperation;
import org.ontoevolve.internal.operation.KernelOutcome;
import org.ontoevolve.internal.operation.OutcomeStatus;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.time.Deadline;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/**
 * Kernel revision of a Datalog+/- knowledge base that comes with the request. Nothing is stored.
 */
@RestController
@Tag(name = "Kernel revision")
final class KernelRoutes implements DisposableBean {
  @ParameterObject
  record KernelParameters(
      @Parameter(name = "new", description = "A DLGP fact to add. It may be repeated.")
          List<String> newFacts,
      @Parameter(description = "A DLGP atom that must not follow. It may be repeated.")
          List<String> unwanted,
      @Parameter(description = "Remove any number of old facts before a new one.")
          boolean newFirst) {}

  private static final String JSON = "application/json";
  private static final Set<String> TYPES = Set.of("", JSON, "text/plain", "text/x-dlgp");

  private final ServerLimits limits;
  private final Set<Deadline> running = new HashSet<>();

  /** A revision may take hundreds of megabytes before it meets a bound, so few run at once. */
  private final Semaphore turns = new Semaphore(2, true);

  KernelRoutes(ServerSettings settings) {
    this.limits = settings.limits();
  }

  @Operation(
      summary = "Revise a DLGP knowledge base by cutting its kernels",
      description =
          "The body is DLGP, or JSON with the fields kb, new, unwanted, queries, trust and newFirst.")
  @PostMapping("/kernels")
  @BodyTypes({"text/plain", JSON})
  ResponseEntity<byte[]> revise(KernelParameters given, TimeLimitParameter time, RouteRequest call)
      throws InterruptedException {
    if (!TYPES.contains(call.type())) {
      throw BoundedBody.unsupported(
          "send DLGP as text/plain, or " + JSON + ", and not " + call.type());
    }
    String body = call.upload().text();
    Deadline deadline = admit(time.atMost(limits.solveTime()));
    try {
      if (!turns.tryAcquire(deadline.remaining().toNanos(), TimeUnit.NANOSECONDS)) {
        throw new RefusedRequest(
            RefusedRequest.Reason.BUSY, "other kernel revisions took all the time; try again");
      }
      try {
        return reply(KernelOperation.revise(new Fields(given, call).task(body), deadline));
      } finally {
        turns.release();
      }
    } finally {
      leave(deadline);
    }
  }

  private static ResponseEntity<byte[]> reply(KernelOutcome outcome) {
    JsonObject report = OutcomeReport.of(outcome).tree();
    if (outcome.status().isSuccess()) {
      report.addProperty("dlgp", outcome.dlgp());
      return HttpReplies.json(report);
    }
    throw outcome.status() == OutcomeStatus.TIMEOUT
        ? new RefusedRequest(
            RefusedRequest.Reason.OUT_OF_TIME, "the time limit came before any result", report)
        : new RefusedRequest(
            RefusedRequest.Reason.CONFLICT, "the rules alone entail what is unwanted", report);
  }

  private synchronized Deadline admit(Duration limit) {
    if (running.size() > limits.queueLength()) {
      throw new RefusedRequest(
          RefusedRequest.Reason.BUSY,
          "too many kernel revisions are waiting (--max-queue); try again");
    }
    Deadline deadline = Deadline.after(limit);
    running.add(deadline);
    return deadline;
  }

  private synchronized void leave(Deadline deadline) {
    running.remove(deadline);
  }

  @Override
  public synchronized void destroy() {
    running.forEach(Deadline::cancel);
  }

  /** What a request asks, by its parameters and its body. */
  private static final class Fields {
    private final boolean isJson;
    private final List<String> kb = new ArrayList<>();
    private final List<String> newFacts;
    private final List<String> unwanted;
    private final List<String> queries = new ArrayList<>();
    private final List<String> trust = new ArrayList<>();
    private boolean newFirst;

    Fields(KernelParameters given, RouteRequest call) {
      isJson = call.type().equals(JSON);
      newFacts = new ArrayList<>(given.newFacts());
      unwanted = new ArrayList<>(given.unwanted());
      newFirst = given.newFirst();
    }

    KernelTask task(String body) {
      if (body.stripLeading().startsWith("{")) {
        JsonBody.read(body, this::read);
      } else if (!isJson && !body.isBlank()) {
        kb.add(body);
      }
      if (kb.isEmpty()) {
        throw new InputException("send DLGP text, or a JSON object that has it in the field 'kb'");
      }
      DlgpDocument document = DlgpDocument.parse(String.join("\n", kb), "the knowledge base");
      return new KernelTask(
          document,
          newFacts,
          unwanted,
          queries,
          document.weights(String.join("\n", trust), "trust"),
          newFirst,
          KernelTask.DEFAULT_MAX_KERNELS);
    }

    private void read(String field, JsonReader in) throws IOException {
      switch (field) {
        case "kb" -> kb.addAll(JsonBody.strings(in, field));
        case "new" -> newFacts.addAll(JsonBody.strings(in, field));
        case "unwanted" -> unwanted.addAll(JsonBody.strings(in, field));
        case "queries" -> queries.addAll(JsonBody.strings(in, field));
        case "trust" -> trust.addAll(JsonBody.strings(in, field));
        case "newFirst" -> {
          if (in.peek() != JsonToken.BOOLEAN) {
            throw new InputException("'newFirst' takes true or false");
          }
          newFirst = in.nextBoolean();
        }
        default ->
            throw new InputException(
                "there is no field '"
                    + field
                    + "'; use kb, new, unwanted, queries, trust or newFirst");
      }
    }
  }
}
