package org.ontoevolve.internal.rest;

import com.google.gson.JsonObject;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.history.KbSnapshot;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.RevisionOperations;
import org.ontoevolve.internal.operation.OpinionsOperation;
import org.ontoevolve.internal.operation.OpinionsOutcome;
import org.ontoevolve.internal.opinion.AnswerThresholds;
import org.ontoevolve.internal.opinion.OpinionReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.store.RequestText;
import org.ontoevolve.internal.time.Deadline;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The open-world operators of DL-Lite. */
@RestController
@Tag(name = "Revision")
final class RevisionRoutes {
  @ParameterObject
  record OpinionParameters(
      @Parameter(description = "A conjunctive query, such as ex:Raptor(?x).")
          @Nullable String query,
      @Parameter(
              schema = @Schema(implementation = Double.class),
              description = "List nothing with less belief.")
          @Nullable String minBelief,
      @Parameter(
              schema = @Schema(implementation = Double.class),
              description = "List nothing with more disbelief.")
          @Nullable String maxDisbelief,
      @Parameter(
              schema = @Schema(implementation = Double.class),
              description = "List nothing with more uncertainty.")
          @Nullable String maxUncertainty) {}

  private static final String CSV = "text/csv";
  private static final String BODY = "the body";

  private final OperationSubmitter submissions;

  RevisionRoutes(OperationSubmitter submissions) {
    this.submissions = submissions;
  }

  @Operation(summary = "Add assertions, and remove the old ones that clash with them (DL-Lite)")
  @PostMapping("/kbs/{name}/revise")
  @BodyTypes({RdfTypes.TURTLE, RdfTypes.NTRIPLES, RdfTypes.RDFXML, RdfTypes.JSONLD, RdfTypes.TRIG})
  ResponseEntity<byte[]> revise(
      LiveKb kb, RunParameters run, NoteParameters notes, RouteRequest call) {
    // The body is read here, so that the limit on a change applies and not that on an upload.
    RequestText request = request(call, RdfTypes.TURTLE);
    List<String> warnings = new ArrayList<>();
    Document fresh = RdfTypes.read(call, warnings::add);
    return submissions.submit(
        call,
        run,
        kb,
        RevisionOperations.abox(
            request, fresh, warnings, ContentNegotiation.prefersMarkdown(call)));
  }

  @Operation(summary = "Check the opinions, and answer a query with the most general ones")
  @GetMapping("/kbs/{name}/opinions")
  ResponseEntity<byte[]> opinions(
      LiveKb kb, VersionParameters when, OpinionParameters given, RouteRequest call) {
    KbSnapshot snapshot = when.snapshot(kb);
    AnswerThresholds thresholds =
        AnswerThresholds.of(given.minBelief(), given.maxDisbelief(), given.maxUncertainty());
    Deadline deadline = Deadline.after(call.limits().queryTime());
    OpinionsOutcome outcome = OpinionsOperation.assess(snapshot.document(), deadline);
    String query = given.query();
    JsonObject report = OutcomeReport.of(outcome.asking(query, thresholds)).tree();
    report.addProperty("version", snapshot.version());
    return HttpReplies.json(snapshot.version(), report);
  }

  @Operation(summary = "Accept opinions, and weaken the old ones as little as possible")
  @PostMapping("/kbs/{name}/opinions")
  @BodyTypes({
    CSV,
    RdfTypes.TURTLE,
    RdfTypes.NTRIPLES,
    RdfTypes.RDFXML,
    RdfTypes.JSONLD,
    RdfTypes.TRIG
  })
  ResponseEntity<byte[]> accept(
      LiveKb kb, RunParameters run, NoteParameters notes, RouteRequest call) {
    String text = call.body().text();
    if (Set.of(CSV, "text/tab-separated-values").contains(call.type())
        || OpinionReader.isTable(text, BODY)) {
      return submissions.submit(
          call,
          run,
          kb,
          RevisionOperations.opinions(
              request(call, CSV),
              (old, warnings) -> new OpinionReader(Map.of(), warnings).table(text, BODY, old),
              ContentNegotiation.prefersMarkdown(call)));
    }
    List<String> found = new ArrayList<>();
    Document fresh = RdfTypes.read(call, found::add);
    return submissions.submit(
        call,
        run,
        kb,
        RevisionOperations.opinions(
            request(call, RdfTypes.TURTLE),
            (old, warnings) -> {
              found.forEach(warnings);
              return OpinionReader.rdf(fresh, text, BODY, old);
            },
            ContentNegotiation.prefersMarkdown(call)));
  }

  private static RequestText request(RouteRequest call, String usualType) {
    return new RequestText(call.body().text(), call.type().isEmpty() ? usualType : call.type());
  }
}
