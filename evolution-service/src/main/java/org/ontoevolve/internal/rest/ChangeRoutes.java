package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.VersionOperations;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Change requests, repairs, and the commit of their previews. */
@RestController
@Tag(name = "Changes")
final class ChangeRoutes {
  private final OperationSubmitter submissions;

  ChangeRoutes(OperationSubmitter submissions) {
    this.submissions = submissions;
  }

  @Operation(summary = "Apply a change with the smallest side-effects")
  @PostMapping("/kbs/{name}/changes")
  @BodyTypes({
    "application/json",
    "application/rdf-patch",
    "application/sparql-update",
    ChangeBody.KGCL
  })
  ResponseEntity<byte[]> change(
      LiveKb kb,
      EditParameters edits,
      ViolationParameters violations,
      SeverityParameter severity,
      SearchParameters search,
      RunParameters run,
      NoteParameters notes,
      RouteRequest call) {
    return submissions.submit(
        call,
        run,
        kb,
        severity.appliedTo(ChangeBody.read(call, edits.settings(search, violations, call))));
  }

  @Operation(summary = "Make the knowledge base valid with the smallest edit")
  @PostMapping("/kbs/{name}/repair")
  ResponseEntity<byte[]> repair(
      LiveKb kb,
      SeverityParameter severity,
      SearchParameters search,
      RunParameters run,
      NoteParameters notes,
      RouteRequest call) {
    ChangeBody.readNotes(call);
    return submissions.submit(
        call,
        run,
        kb,
        severity.appliedTo(
            VersionOperations.repair(search.settings(), ContentNegotiation.prefersMarkdown(call))));
  }

  @Operation(summary = "Commit a dry run exactly as it was shown")
  @PostMapping("/kbs/{name}/previews/{id}/commit")
  ResponseEntity<byte[]> commit(
      LiveKb kb, @PathVariable String id, NoteParameters notes, RouteRequest call) {
    ChangeBody.readNotes(call);
    return OperationSubmitter.reply(
        call, submissions.run(kb.commitPreview(id, submissions.terms(call))));
  }
}
