package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.SubmissionTerms;
import org.ontoevolve.internal.history.VersionOperation;
import org.ontoevolve.internal.review.Branches;
import org.ontoevolve.internal.review.Proposal;
import org.ontoevolve.internal.review.Proposals;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.StoredKb;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Proposing a branch for main. {@link ReviewRoutes} has what follows. */
@RestController
@Tag(name = "Proposals")
final class ProposalRoutes {
  @ParameterObject
  record StateParameter(
      @Parameter(description = "List only the proposals in this state.")
          Proposal.@Nullable ProposalState state,
      @Parameter(description = "List only those of this branch.") @Nullable String branch) {}

  @ParameterObject
  record ProposalParameters(
      @Parameter(
              description =
                  "The branch to propose. Without one, or with a new name and a change, a branch is started from main.")
          @Nullable String branch,
      @Parameter(description = "What is proposed, and why.") @Nullable String description) {}

  private static final String PATH = "/kbs/{name}/proposals";

  private final OperationSubmitter submissions;

  ProposalRoutes(OperationSubmitter submissions) {
    this.submissions = submissions;
  }

  @Operation(summary = "List the proposals, oldest first")
  @GetMapping(PATH)
  ResponseEntity<byte[]> listProposals(
      @PathVariable String name, StateParameter given, RouteRequest call) {
    Proposals proposals = new Proposals(call.onBranch(StoredKb.MAIN));
    return HttpReplies.json(
        HttpReplies.GSON.toJsonTree(
            proposals.all().stream()
                .filter(each -> given.state() == null || given.state() == each.state())
                .filter(each -> given.branch() == null || given.branch().equals(each.branch()))
                .map(proposals::summary)
                .toList()));
  }

  @Operation(summary = "Propose a branch, or start one; the body may hold a first change")
  @PostMapping(PATH)
  @ResponseStatus(HttpStatus.CREATED)
  @BodyTypes(
      value = {"application/json", "application/rdf-patch", SparqlRequest.UPDATE, ChangeBody.KGCL})
  ResponseEntity<byte[]> propose(
      @PathVariable String name,
      ProposalParameters declared,
      EditParameters edits,
      ViolationParameters violations,
      SeverityParameter severity,
      SearchParameters search,
      NoteParameters notes,
      RouteRequest call) {
    LiveKb main = call.onBranch(StoredKb.MAIN);
    VersionOperation change =
        ChangeBody.readIfAny(call, edits.settings(search, violations, call))
            .map(severity::appliedTo)
            .orElse(null);
    Proposals proposals = new Proposals(main);
    Optional<Proposal> earlier =
        Optional.ofNullable(OperationSubmitter.key(call)).flatMap(proposals::madeWith);
    if (earlier.isPresent()) {
      return created(name, proposals.summary(earlier.get()));
    }
    // A JSON body may have added to the parameters since the route got them.
    String named = call.parameters().bind(ProposalParameters.class).branch();
    if (named != null && (change == null || Branches.exists(main, named))) {
      return created(name, open(proposals, call.onBranch(named), change, call));
    }
    String fresh = named != null ? named : freshName(call);
    Branches.start(main, main.timeline().version(), fresh, call.holder());
    LiveKb started = call.onBranch(fresh);
    try {
      return created(name, open(proposals, started, change, call));
    } catch (RuntimeException refused) {
      submissions.run(started.delete(submissions.terms(call).unconditional()));
      throw refused;
    }
  }

  /** A request that is sent twice at once asks for the same name, and only one gets it. */
  private static String freshName(RouteRequest call) {
    HistoryEntry.Key key = OperationSubmitter.key(call);
    UUID unique =
        key == null ? UUID.randomUUID() : UUID.nameUUIDFromBytes(key.value().getBytes(UTF_8));
    return "proposal-" + unique.toString().substring(0, 8);
  }

  private JsonObject open(
      Proposals proposals, LiveKb branch, @Nullable VersionOperation change, RouteRequest call) {
    SubmissionTerms terms = submissions.terms(call);
    proposals.checkProposable(branch);
    JsonObject report = null;
    if (change != null) {
      report = submissions.run(branch.admit(change, terms)).report();
    }
    String description = call.parameters().bind(ProposalParameters.class).description();
    Proposal made =
        proposals.open(
            branch,
            terms.notes().author(),
            Objects.requireNonNullElse(description, terms.notes().message()),
            terms.key());
    JsonObject json = proposals.summary(made);
    if (report != null) {
      json.add("report", report);
    }
    return json;
  }

  private static ResponseEntity<byte[]> created(String kb, JsonObject proposal) {
    return HttpReplies.json(
        ResponseEntity.created(URI.create("/kbs/" + kb + "/proposals/" + proposal.get("id"))),
        proposal);
  }
}
