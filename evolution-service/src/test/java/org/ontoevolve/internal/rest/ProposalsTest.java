package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.rest.Client.Reply;

class ProposalsTest {
  private static final String FIRST =
      """
      {"description": "Drop B <b>now</b>", "author": "ann", "branch": "x", "delete": [":B"]}""";

  private final Client client = Servers.shared();
  private final String kb =
      client.kb(BranchesTest.CLASSES + ":B rdfs:subClassOf :A . :C rdfs:subClassOf :B .");
  private final String proposal = client.post(kb + "/proposals", FIRST).is(201).header("Location");

  @Test
  void aReviewerSeesTermsSideEffectsAndComments() {
    client.post(proposal + "/comments?author=bob", "Why?\n@everyone").is(201);
    client.post(proposal + "/comments", "{\"text\": \"Unused\", \"author\": \"ann\"}").is(201);

    Reply review = client.get(proposal).is(200);

    assertThat(review.string("mergeable")).isEqualTo("true");
    assertThat(review.at("changes").toString()).contains("example.org/B", "deleted");
    assertThat(review.string("versions.0.sideEffects.0.constraint")).isNotEmpty();
    assertThat(review.string("comments.1.text")).isEqualTo("Unused");
    assertThat(client.get(proposal, "Accept", "text/markdown").is(200).text())
        .contains("Proposal 1 is open, at version 2.", "Deleted (1)", "Because: ", "@everyone");
    assertThat(client.version(kb)).isEqualTo(1);
  }

  @Test
  void acceptingMergesIntoTheHeadOfThatMomentAndClosesTheBranch() {
    client.add(kb, "", ":m a :A .").is(200);
    String preview = client.add(kb, "?branch=x&dryRun", ":late a :A .").string("preview");

    Reply accepted = client.post(proposal + "/accept?author=bob&version=2", "").is(200);

    assertThat(accepted.number("proposal.mergedAs")).isEqualTo(3);
    assertThat(client.triples(kb + "/graph")).contains("m type A").doesNotContain("B type Class");
    assertThat(client.get(kb + "/versions/3").string("message")).startsWith("Proposal 1 by ann");
    client.add(kb, "?branch=x", ":late a :A .").is(409);
    client.post(kb + "/previews/" + preview + "/commit?branch=x", "").is(409);
    client.post(proposal + "/decline", "").is(409);
    client.post(kb + "/proposals?branch=x", "").is(409);
  }

  @Test
  void aClosedProposalReadsTheSameWithoutItsBranch() {
    client.delete(kb + "/branches/x").is(409);
    Reply open = client.get(proposal);
    client.post(proposal + "/accept", "").is(200);
    client.add(kb, "", ":m a :A .").is(200);
    Reply closed = client.get(proposal).is(200);

    client.delete(kb + "/branches/x").is(204);
    client.put(kb + "/branches/x", "").is(201);

    assertThat(closed.at("changes")).isEqualTo(open.at("changes"));
    assertThat(client.get(proposal).at("")).isEqualTo(closed.at(""));
    client.add(kb, "?branch=x", ":n a :A .").is(200);
  }

  @Test
  void whatTheReviewerHasNotReadIsNotAccepted() {
    client.add(kb, "?branch=x", ":unread a :A .").is(200);

    client.post(proposal + "/accept?version=2", "").is(412);

    assertThat(client.get(kb + "/proposals?state=open").number("0.version")).isEqualTo(3);
  }

  @Test
  void aConflictShowsInTheReviewAndLeavesTheProposalOpen() {
    client.add(kb, "", ":b a :B .").is(200);

    assertThat(client.get(proposal).string("mergeable")).isEqualTo("false");
    assertThat(client.get(proposal, "Accept", "text/markdown").text()).contains("does not merge");
    client.post(proposal + "/accept", "").is(409);

    assertThat(client.post(proposal + "/decline?message=In+use", "").is(200).string("state"))
        .isEqualTo("declined");
    client.post(proposal + "/accept?prefer=ours", "").is(409);
    assertThat(client.version(kb)).isEqualTo(2);
  }

  @Test
  void ofReviewersAndAnAuthorWhoRaceNoneIsLostOrDoubled() {
    List<CompletableFuture<Reply>> racing = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      String triple = ":r" + i + " a :A .";
      racing.add(inThread(() -> client.post(proposal + "/accept", "")));
      racing.add(inThread(() -> client.add(kb, "?branch=x", triple)));
    }
    List<Integer> statuses = racing.stream().map(reply -> reply.join().status()).toList();
    long accepted = IntStream.of(0, 2, 4, 6).filter(at -> statuses.get(at) == 200).count();

    assertThat(statuses).isSubsetOf(200, 409);
    assertThat(accepted + (client.post(proposal + "/accept", "").status() == 200 ? 1 : 0)).isOne();
    assertThat(client.version(kb)).isEqualTo(2);
    assertThat(client.lines(kb + "/graph")).isEqualTo(client.lines(kb + "/graph?branch=x"));
  }

  private static CompletableFuture<Reply> inThread(Supplier<Reply> request) {
    return CompletableFuture.supplyAsync(request, work -> new Thread(work).start());
  }

  @Test
  void aRefusedFirstChangeLeavesNeitherBranchNorProposal() {
    client.post(kb + "/proposals", "{\"add\": [\"not Turtle\"]}").is(400);
    client.post(kb + "/proposals?branch=typo", "").is(404);
    client.post(kb + "/proposals?branch=main", "A :m a :A .").is(400);
    client.post(proposal + "/comments", " ").is(400);
    client.get(kb + "/proposals/2").is(404);

    assertThat(client.get(kb + "/branches").at("").getAsJsonArray()).hasSize(2);
    assertThat(client.version(kb)).isEqualTo(1);
  }

  @Test
  void aProposalThatIsSentTwiceIsMadeOnce() {
    String body = "{\"add\": [\":n a :A .\"]}";
    client.post(kb + "/proposals", body, "Idempotency-Key", "k").is(201);

    assertThat(client.post(kb + "/proposals", body, "Idempotency-Key", "k").number("id"))
        .isEqualTo(2);
    assertThat(client.get(kb + "/proposals").at("").getAsJsonArray()).hasSize(2);
  }
}
