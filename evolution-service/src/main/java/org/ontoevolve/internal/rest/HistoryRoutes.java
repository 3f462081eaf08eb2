package org.ontoevolve.internal.rest;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.VersionOperations;
import org.ontoevolve.internal.history.VersionReports;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.BackupWriter;
import org.ontoevolve.internal.store.KbStore;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Reading, comparing, restoring and backing up versions. */
@RestController
@Tag(name = "History")
final class HistoryRoutes {
  @ParameterObject
  record RangeParameters(
      @Parameter(description = "The version to start from.") @Nullable Long from,
      @Parameter(description = "The version to end at. The default is the latest.")
          @Nullable Long to) {}

  private static final String PATCH = "application/rdf-patch";

  private final KbStore store;
  private final OperationSubmitter submissions;

  HistoryRoutes(KbStore store, OperationSubmitter submissions) {
    this.store = store;
    this.submissions = submissions;
  }

  @Operation(summary = "List the versions, oldest first")
  @GetMapping("/kbs/{name}/versions")
  ResponseEntity<byte[]> versions(LiveKb kb, RangeParameters range) {
    VersionTimeline timeline = kb.timeline();
    long latest = timeline.version();
    long from = Objects.requireNonNullElse(range.from(), 1L);
    long to = Objects.requireNonNullElse(range.to(), latest);
    JsonArray list = new JsonArray();
    timeline.versions(from, to).forEach(version -> list.add(VersionReports.summary(version)));
    return HttpReplies.json(latest, list);
  }

  @Operation(summary = "One version's request, patch and reasons; as RDF Patch if Accept asks")
  @GetMapping("/kbs/{name}/versions/{n}")
  ResponseEntity<byte[]> version(LiveKb kb, @PathVariable String n, RouteRequest call) {
    VersionTimeline timeline = kb.timeline();
    long version = number(n);
    Patch patch = timeline.patch(version);
    if (wantsPatch(call)) {
      return HttpReplies.text(version, PATCH, RdfWriter.patchText(patch));
    }
    JsonObject json = VersionReports.summary(timeline.versions(version, version).get(0));
    timeline
        .request(version)
        .ifPresent(
            request -> {
              json.addProperty("request", request.text());
              json.addProperty("requestType", request.mediaType());
            });
    timeline.report(version).asMap().forEach(json::add);
    json.add("patch", VersionReports.patch(patch));
    return HttpReplies.json(version, json);
  }

  @Operation(summary = "The net patch between two versions; as RDF Patch if Accept asks")
  @GetMapping("/kbs/{name}/diff")
  ResponseEntity<byte[]> diff(LiveKb kb, RangeParameters range, RouteRequest call) {
    VersionTimeline timeline = kb.timeline();
    long to = Objects.requireNonNullElseGet(range.to(), timeline::version);
    long from = Objects.requireNonNullElse(range.from(), Math.max(1, to - 1));
    Patch patch = timeline.difference(from, to);
    if (wantsPatch(call)) {
      return HttpReplies.text(to, PATCH, RdfWriter.patchText(patch));
    }
    JsonObject json = new JsonObject();
    json.addProperty("from", from);
    json.addProperty("to", to);
    VersionReports.patch(patch).asMap().forEach(json::add);
    return HttpReplies.json(json);
  }

  @Operation(summary = "Make a new version with the graph of an old one")
  @PostMapping("/kbs/{name}/versions/{n}/restore")
  ResponseEntity<byte[]> restore(
      LiveKb kb,
      @PathVariable String n,
      RepairParameter repair,
      SearchParameters search,
      RunParameters run,
      NoteParameters notes,
      RouteRequest call) {
    ChangeBody.readNotes(call);
    return submissions.submit(
        call, run, kb, VersionOperations.restore(number(n), repair.settings(search)));
  }

  @Operation(summary = "Download every knowledge base with its history, for `ontoevolve restore`")
  @GetMapping("/backup")
  void backup(HttpServletResponse response) throws IOException {
    BackupWriter backup = new BackupWriter(store);
    if (!backup.leftOut().isEmpty()) {
      response.setHeader("Backup-Left-Out", String.join(", ", backup.leftOut().keySet()));
    }
    response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
    response.setHeader("Content-Disposition", "attachment; filename=\"ontoevolve.backup\"");
    backup.writeTo(response.getOutputStream());
  }

  private static long number(String text) {
    return ParameterEditor.version(text)
        .orElseThrow(
            () ->
                new InputException(
                    "the address takes " + ParameterEditor.VERSION + ", not '" + text + "'"));
  }

  private static boolean wantsPatch(RouteRequest call) {
    return ContentNegotiation.best(call, List.of("application/json", PATCH, "text/rdf-patch"))
        .filter(type -> type.endsWith("rdf-patch"))
        .isPresent();
  }
}
