package org.ontoevolve.internal.rest;

import com.google.gson.JsonObject;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.BranchMerge;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.SubmissionTerms;
import org.ontoevolve.internal.review.Branches;
import org.ontoevolve.internal.review.Proposals;
import org.ontoevolve.internal.store.StoredKb;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Listing, starting, removing and merging branches. */
@RestController
@Tag(name = "Branches")
final class BranchRoutes {
  @ParameterObject
  record StartParameters(
      @Parameter(description = "The branch to start from. The default is main.")
          @Nullable String from) {}

  @ParameterObject
  record MergedBranchParameter(
      @Parameter(description = "The branch to merge.", required = true) @Nullable String from) {}

  private static final String ONE = "/kbs/{name}/branches/{branch}";

  private final OperationSubmitter submissions;

  BranchRoutes(OperationSubmitter submissions) {
    this.submissions = submissions;
  }

  @Operation(summary = "List the branches: main, and then the others by name")
  @GetMapping("/kbs/{name}/branches")
  ResponseEntity<byte[]> listBranches(LiveKb kb) {
    return HttpReplies.json(HttpReplies.GSON.toJsonTree(Branches.list(kb)));
  }

  @Operation(summary = "Describe a branch")
  @GetMapping(ONE)
  ResponseEntity<byte[]> describeBranch(
      @PathVariable String name, @PathVariable String branch, RouteRequest call) {
    JsonObject json = Branches.describe(call.onBranch(branch));
    return HttpReplies.json(json.get("version").getAsLong(), json);
  }

  @Operation(summary = "Start a branch, from the latest or any version of another")
  @PutMapping(ONE)
  @ResponseStatus(HttpStatus.CREATED)
  ResponseEntity<byte[]> startBranch(
      @PathVariable String name,
      @PathVariable String branch,
      StartParameters given,
      VersionParameters when,
      RouteRequest call) {
    LiveKb from = call.onBranch(Objects.requireNonNullElse(given.from(), StoredKb.MAIN));
    long version = when.number(from.timeline());
    LiveKb started = Branches.start(from, version, branch, call.holder());
    return HttpReplies.json(
        ResponseEntity.created(URI.create("/kbs/" + name + "/branches/" + branch))
            .eTag(HttpReplies.etag(version)),
        Branches.describe(started));
  }

  @Operation(summary = "Remove a branch; what was merged or branched from it stays")
  @DeleteMapping(ONE)
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void deleteBranch(@PathVariable String name, @PathVariable String branch, RouteRequest call) {
    LiveKb kb = call.onBranch(branch);
    SubmissionTerms terms = submissions.terms(call);
    if (kb.isMain()) {
      throw new HttpProblem(HttpStatus.CONFLICT, "the branch main cannot be removed");
    }
    new Proposals(kb).release(kb);
    submissions.run(kb.delete(terms));
  }

  @Operation(summary = "Merge another branch into this one, as one version")
  @PostMapping("/kbs/{name}/merge")
  ResponseEntity<byte[]> mergeBranch(
      LiveKb kb,
      MergedBranchParameter given,
      MergeParameters how,
      RunParameters run,
      NoteParameters notes,
      RouteRequest call) {
    String from = given.from();
    if (from == null || from.equals(kb.branchName())) {
      throw new InputException("'from' must name another branch, to merge into " + kb.branchName());
    }
    ChangeBody.readNotes(call);
    BranchMerge merge = how.merge(ContentNegotiation.prefersMarkdown(call));
    // The source is looked up in the turn, so that a repeated request is answered without it.
    return submissions.submit(
        call,
        run,
        kb,
        (target, head, deadline) ->
            merge.from(kb.branch(from).timeline()).propose(target, head, deadline));
  }
}
