package org.ontoevolve.internal.rest;

import com.google.gson.JsonObject;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.ontoevolve.internal.browse.TermIdentifiers;
import org.ontoevolve.internal.dynamics.ObservedConstraints;
import org.ontoevolve.internal.history.KbSnapshot;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.TermHistory;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.report.dynamics.DynamicsReport;
import org.ontoevolve.internal.report.model.Report;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What a history tells: one term's past, and the behaviour of all classes and properties. */
@RestController
@Tag(name = "History")
final class DynamicsRoutes {

  @Operation(summary = "When each fact of a term held, and who changed it, when and why")
  @GetMapping("/kbs/{name}/terms/timeline")
  ResponseEntity<byte[]> timeline(LiveKb kb, TermParameter term, VersionParameters when) {
    String text = term.required();
    KbSnapshot last = when.snapshot(kb);
    JsonObject json =
        TermHistory.of(kb.timeline(), last, TermIdentifiers.term(text, last.kb().quads()))
            .orElseThrow(
                () ->
                    new HttpProblem(HttpStatus.NOT_FOUND, "no version has a term '" + text + "'"));
    json.addProperty("version", last.version());
    return HttpReplies.json(last.version(), json);
  }

  @Operation(
      summary = "How each term and its facts have changed; as JSON, text or Markdown, by Accept")
  @GetMapping("/kbs/{name}/dynamics")
  ResponseEntity<byte[]> dynamics(LiveKb kb, VersionParameters when, RouteRequest call) {
    VersionTimeline timeline = kb.timeline();
    long version = when.number(timeline);
    Report report =
        DynamicsReport.of(
            timeline.dynamics(version),
            timeline.schemaDynamics(version),
            () -> timeline.document(1),
            timeline.document(version));
    String type =
        ContentNegotiation.best(
                call, List.of(ContentNegotiation.JSON, ContentNegotiation.MARKDOWN, RdfTypes.PLAIN))
            .orElse(ContentNegotiation.JSON);
    if (!type.equals(ContentNegotiation.JSON)) {
      return HttpReplies.text(
          version, type, type.equals(RdfTypes.PLAIN) ? report.text(false) : report.markdown(false));
    }
    JsonObject json = report.fields();
    json.addProperty("version", version);
    return HttpReplies.json(version, json);
  }

  @Operation(summary = "What the history has never broken, as constraints to PUT")
  @GetMapping("/kbs/{name}/dynamics/constraints")
  ResponseEntity<byte[]> constraints(LiveKb kb, VersionParameters when) {
    VersionTimeline timeline = kb.timeline();
    long version = when.number(timeline);
    return HttpReplies.text(
        version,
        "text/plain",
        ObservedConstraints.of(timeline.dynamics(version), timeline.setup(version).prefixes()));
  }
}
