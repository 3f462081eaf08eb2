package org.ontoevolve.internal.rest;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.ontoevolve.internal.history.KnowledgeBases;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.Operations;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Change requests, repairs, and the commit of their previews. */
@RestController
@Tag(name = "Changes")
final class ChangeRoutes {
  private final KnowledgeBases knowledgeBases;
  private final Submissions submissions;

  ChangeRoutes(KnowledgeBases knowledgeBases, Submissions submissions) {
    this.knowledgeBases = knowledgeBases;
    this.submissions = submissions;
  }

  @Operation(summary = "Apply a change with the smallest side-effects")
  @PostMapping("/kbs/{name}/changes")
  @Takes(
      value = {Param.IMPLIED, Param.GRAPHS, Param.REPAIR, Param.KEEP_VIOLATIONS},
      solves = true,
      body = {
        "application/json",
        "application/rdf-patch",
        "application/sparql-update",
        ChangeBody.KGCL
      })
  ResponseEntity<byte[]> change(@PathVariable("name") String name, Call call) {
    return submissions.submit(call, knowledgeBases.get(name), ChangeBody.read(call));
  }

  @Operation(summary = "Make the knowledge base valid with the smallest edit")
  @PostMapping("/kbs/{name}/repair")
  @Takes(solves = true)
  ResponseEntity<byte[]> repair(@PathVariable("name") String name, Call call) {
    LiveKb kb = knowledgeBases.get(name);
    ChangeBody.readNotes(call);
    return submissions.submit(
        call,
        kb,
        Operations.repair(RequestOptions.of(call.parameters()), Accept.prefersMarkdown(call)));
  }

  @Operation(summary = "Commit a dry run exactly as it was shown")
  @PostMapping("/kbs/{name}/previews/{id}/commit")
  @Takes(writes = true)
  ResponseEntity<byte[]> commit(
      @PathVariable("name") String name, @PathVariable("id") String id, Call call) {
    LiveKb kb = knowledgeBases.get(name);
    ChangeBody.readNotes(call);
    return Submissions.reply(call, submissions.run(kb.commitPreview(id, submissions.terms(call))));
  }
}
