package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.CommitNotes;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.review.Proposal;
import org.ontoevolve.internal.review.ProposalReview;
import org.ontoevolve.internal.review.Proposals;
import org.ontoevolve.internal.time.Deadline;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Reading, discussing, accepting and declining a proposal. */
@RestController
@Tag(name = "Proposals")
final class ReviewRoutes {
  @ParameterObject
  record AcceptParameters(
      @Parameter(description = "Accept only if this is still the version of the proposal.")
          @Nullable Long version,
      @Parameter(description = "Answer 202 at once, and go on as a job.") boolean async) {}

  @ParameterObject
  record SignatureParameters(
      @Parameter(description = "Who says so. With a token, its name is the author.")
          @Nullable String author,
      @Parameter(description = "What is said.") @Nullable String message) {}

  private static final String ONE = "/kbs/{name}/proposals/{id}";

  private final OperationSubmitter submissions;

  ReviewRoutes(OperationSubmitter submissions) {
    this.submissions = submissions;
  }

  @Operation(
      summary =
          "A proposal's changes by term, their side-effects, whether it merges, and its comments; as JSON or Markdown")
  @GetMapping(ONE)
  ResponseEntity<byte[]> readProposal(
      @PathVariable String name,
      @PathVariable String id,
      MergeParameters how,
      TimeLimitParameter time,
      RouteRequest call) {
    Proposals proposals = new Proposals(call.kb());
    ProposalReview review =
        new ProposalReview(
            proposals,
            proposals.get(id),
            how.merge(false),
            Deadline.after(time.atMost(call.limits().solveTime())));
    return ContentNegotiation.prefersMarkdown(call)
        ? ResponseEntity.ok()
            .header("Content-Type", ContentNegotiation.MARKDOWN + ";charset=UTF-8")
            .body(review.markdown().getBytes(UTF_8))
        : HttpReplies.json(review.json());
  }

  @Operation(summary = "Merge a proposal into main, and close it")
  @PostMapping(ONE + "/accept")
  ResponseEntity<byte[]> acceptProposal(
      @PathVariable String name,
      @PathVariable String id,
      AcceptParameters given,
      MergeParameters how,
      TimeLimitParameter time,
      NoteParameters notes,
      RouteRequest call) {
    LiveKb main = call.kb();
    Proposals proposals = new Proposals(main);
    Proposal proposal = proposals.get(id);
    ChangeBody.readNotes(call);
    CommitNotes signed = signed(call);
    if (call.parameters().all("message").isEmpty()) {
      call.parameters().add("message", proposal.title());
    }
    return submissions.submit(
        call,
        new RunParameters(false, given.async(), time.timeLimit()),
        main,
        proposals.accept(
            id, given.version(), how.merge(ContentNegotiation.prefersMarkdown(call)), signed));
  }

  @Operation(summary = "Close a proposal without merging it; its author may withdraw it so")
  @PostMapping(ONE + "/decline")
  ResponseEntity<byte[]> declineProposal(
      @PathVariable String name,
      @PathVariable String id,
      SignatureParameters signature,
      RouteRequest call) {
    Proposals proposals = new Proposals(call.kb());
    if (!call.mayWrite() && !call.holder().equals(Optional.of(proposals.get(id).author()))) {
      throw new HttpProblem(HttpStatus.FORBIDDEN, "this token may decline only its own proposals");
    }
    ChangeBody.readNotes(call);
    return HttpReplies.json(proposals.summary(proposals.decline(id, signed(call))));
  }

  @Operation(summary = "List a proposal's comments, oldest first")
  @GetMapping(ONE + "/comments")
  ResponseEntity<byte[]> listComments(
      @PathVariable String name, @PathVariable String id, RouteRequest call) {
    Proposals proposals = new Proposals(call.kb());
    return HttpReplies.json(HttpReplies.GSON.toJsonTree(proposals.comments(proposals.get(id))));
  }

  @Operation(summary = "Comment on a proposal, as plain text or as {\"text\": ...}")
  @PostMapping(ONE + "/comments")
  @ResponseStatus(HttpStatus.CREATED)
  @BodyTypes("application/json")
  ResponseEntity<byte[]> commentOnProposal(
      @PathVariable String name,
      @PathVariable String id,
      SignatureParameters signature,
      RouteRequest call) {
    Proposals proposals = new Proposals(call.kb());
    Proposal proposal = proposals.get(id);
    readComment(call);
    CommitNotes said = signed(call);
    if (said.message().isBlank()) {
      throw new InputException("a comment needs a text, as the body or as {\"text\": \"...\"}");
    }
    return HttpReplies.json(
        ResponseEntity.status(HttpStatus.CREATED),
        HttpReplies.GSON.toJsonTree(proposals.comment(proposal, said.author(), said.message())));
  }

  private static void readComment(RouteRequest call) {
    String text = call.body().text();
    if (call.type().endsWith("json") || (call.type().isEmpty() && text.strip().startsWith("{"))) {
      JsonBody.read(
          text,
          (field, in) -> {
            if (!List.of("text", "message", "author").contains(field)) {
              throw new InputException(
                  "unknown field '" + field + "'; the fields are text and author");
            }
            String parameter = field.equals("text") ? "message" : field;
            JsonBody.strings(in, field).forEach(value -> call.parameters().add(parameter, value));
          });
    } else if (!call.type().isEmpty() && !call.type().startsWith("text/")) {
      throw BoundedBody.unsupported("a comment is text or application/json, not " + call.type());
    } else if (!text.isBlank()) {
      call.parameters().add("message", text);
    }
  }

  private static CommitNotes signed(RouteRequest call) {
    return call.parameters().bind(NoteParameters.class).signedBy(call.holder());
  }
}
