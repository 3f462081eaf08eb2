package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.ontoevolve.internal.history.IdRangesOperation;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.VersionSource;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.rdf.CharsetDetector;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RestController;

/** What a team takes between git and the server: the ontology's file, and its id ranges. */
@RestController
@Tag(name = "Source files")
final class SourceRoutes {
  private static final String RANGES = "/kbs/{name}/id-ranges";
  private static final int MAX_NOTE = 500;

  private final OperationSubmitter submissions;

  SourceRoutes(OperationSubmitter submissions) {
    this.submissions = submissions;
  }

  @Operation(
      summary = "Read the uploaded file, with every change since spliced in",
      description =
          "The header OntoEvolve-Source is spliced, rewritten or normal-form. For the last two, OntoEvolve-Source-Note says why.")
  @GetMapping("/kbs/{name}/source")
  ResponseEntity<byte[]> source(LiveKb kb, VersionParameters when, RouteRequest call) {
    VersionTimeline timeline = kb.timeline();
    long version = when.number(timeline);
    if (call.header("If-None-Match")
        .map(HttpReplies::versions)
        .filter(known -> known.test(version))
        .isPresent()) {
      return ResponseEntity.status(HttpStatus.NOT_MODIFIED).eTag(HttpReplies.etag(version)).build();
    }
    VersionSource source = VersionSource.of(timeline, version);
    ResponseEntity.BodyBuilder reply =
        ResponseEntity.ok()
            .eTag(HttpReplies.etag(version))
            .header("Content-Type", contentType(source))
            // A browser would otherwise render what a user has uploaded as XML.
            .header("Content-Disposition", "attachment")
            .header(
                "OntoEvolve-Source",
                source.fidelity().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    if (source.note() != null) {
      reply.header(
          "OntoEvolve-Source-Note",
          StringUtils.abbreviate(source.note(), MAX_NOTE).replaceAll("[^ -~]", "?"));
    }
    return reply.body(source.bytes());
  }

  private static String contentType(VersionSource source) {
    if (source.charset() == null && !source.mediaType().startsWith("text/")) {
      return source.mediaType();
    }
    String detected =
        CharsetDetector.detect(
                "the source", Arrays.copyOf(source.bytes(), Math.min(4, source.bytes().length)))
            .name();
    return source.mediaType()
        + ";charset="
        + Objects.requireNonNullElse(source.charset(), detected);
  }

  @Operation(summary = "Read the id ranges: as JSON, or with Accept: text/plain as they were sent")
  @GetMapping(RANGES)
  ResponseEntity<byte[]> idRanges(LiveKb kb, VersionParameters when, RouteRequest call) {
    VersionTimeline timeline = kb.timeline();
    long version = when.number(timeline);
    String text = timeline.setup(version).idRanges();
    return ContentNegotiation.best(call, List.of(ContentNegotiation.JSON, RdfTypes.PLAIN))
            .filter(RdfTypes.PLAIN::equals)
            .isPresent()
        ? HttpReplies.text(version, RdfTypes.PLAIN, Objects.requireNonNullElse(text, ""))
        : HttpReplies.json(version, new IdRangesOperation(text).listing());
  }

  @Operation(
      summary = "Replace the ranges from which identifiers are minted",
      description =
          "The body is an -idranges.owl file, or lines of NAME FIRST-LAST. An empty one removes them.")
  @PutMapping(RANGES)
  @BodyTypes(RdfTypes.PLAIN)
  ResponseEntity<byte[]> putIdRanges(LiveKb kb, NoteParameters notes, RouteRequest call) {
    String text = call.body().text();
    return submissions.submit(
        call, RunParameters.PLAIN, kb, new IdRangesOperation(text.isBlank() ? null : text));
  }
}
