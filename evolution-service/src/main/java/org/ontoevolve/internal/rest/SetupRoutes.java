package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.stream.Collectors;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.VersionOperations;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.text.BundledResources;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RestController;

/** A knowledge base's own constraints and levels. */
@RestController
@Tag(name = "Constraints and ordering")
final class SetupRoutes {
  private static final String TEXT = "text/plain";

  private final OperationSubmitter submissions;

  SetupRoutes(OperationSubmitter submissions) {
    this.submissions = submissions;
  }

  @Operation(summary = "Read the constraints that add to the profile")
  @GetMapping("/kbs/{name}/constraints")
  ResponseEntity<byte[]> constraints(LiveKb kb, VersionParameters when) {
    VersionTimeline timeline = kb.timeline();
    long version = when.number(timeline);
    return HttpReplies.text(
        version,
        TEXT,
        timeline.setup(version).constraints().stream()
            .map(KbSetup.Text::text)
            .collect(Collectors.joining("\n")));
  }

  @Operation(summary = "Replace the constraints, as .ded text or SHACL shapes")
  @PutMapping("/kbs/{name}/constraints")
  @BodyTypes(TEXT)
  ResponseEntity<byte[]> putConstraints(
      LiveKb kb,
      ProfileParameter profile,
      RepairParameter repair,
      SearchParameters search,
      RunParameters run,
      NoteParameters notes,
      RouteRequest call) {
    return submissions.submit(
        call,
        run,
        kb,
        VersionOperations.constraints(text(call), profile.checked(), repair.settings(search)));
  }

  @Operation(summary = "Read the level of each kind of edit")
  @GetMapping("/kbs/{name}/ordering")
  ResponseEntity<byte[]> ordering(LiveKb kb, VersionParameters when) {
    VersionTimeline timeline = kb.timeline();
    long version = when.number(timeline);
    String own = timeline.setup(version).ordering();
    return HttpReplies.text(
        version, TEXT, own == null ? BundledResources.text(Ordering.class, "default.levels") : own);
  }

  @Operation(summary = "Replace the levels; an empty body brings back the default ones")
  @PutMapping("/kbs/{name}/ordering")
  @BodyTypes(TEXT)
  ResponseEntity<byte[]> putOrdering(LiveKb kb, NoteParameters notes, RouteRequest call) {
    return submissions.submit(
        call, RunParameters.PLAIN, kb, VersionOperations.ordering(text(call)));
  }

  /** Neither language has a registered type, so only those that are surely wrong are refused. */
  private static String text(RouteRequest call) {
    if (call.type().matches("(multipart|image|audio|video)/.*|.*[/+](json|xml|pdf)")) {
      throw BoundedBody.unsupported(
          "send the text itself, as " + TEXT + " and not as " + call.type());
    }
    String text = call.body().text();
    return text.isBlank() ? "" : text;
  }
}
