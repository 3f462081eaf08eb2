package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.ontoevolve.internal.rest.Client.Reply;
import org.ontoevolve.internal.store.StoreLocation;
import org.ontoevolve.internal.testbed.PostgresServer;

@Timeout(120)
class TwoServersTest {
  private static final String ANIMALS = ":Cat rdfs:subClassOf :Animal . :tom a :Cat .";

  private static List<RunningServer> servers;
  private static Client one;
  private static Client other;

  @BeforeAll
  static void start() {
    PostgresServer.Database database = PostgresServer.shared().newDatabase();
    ServerSettings settings =
        new ServerSettings(
            InetAddress.getLoopbackAddress(),
            0,
            StoreLocation.jdbc(database.url(), database.password()),
            BearerTokens.NONE,
            List.of(),
            Servers.LIMITS,
            line -> {
              if (line.startsWith("error")) {
                System.err.println(line);
              }
            });
    servers = List.of(RunningServer.start(settings), RunningServer.start(settings));
    one = new Client(servers.get(0).url());
    other = new Client(servers.get(1).url());
  }

  @AfterAll
  static void stop() {
    servers.forEach(RunningServer::close);
  }

  /** Sends requests at the same time, to each server in turn. */
  private static List<Reply> atOnce(int count, BiFunction<Client, Integer, Reply> request) {
    List<CompletableFuture<Reply>> sent =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> request.apply(i % 2 == 0 ? one : other, i),
                        work -> new Thread(work).start()))
            .toList();
    return sent.stream().map(CompletableFuture::join).toList();
  }

  @Test
  void eachSeesTheOthersChangesAndConstraintsAtOnce() {
    String kb = one.kb(ANIMALS);
    assertThat(other.get("/kbs").text()).contains(kb.substring("/kbs/".length()));
    assertThat(other.version(kb)).isEqualTo(1);

    one.add(kb, "", ":tom :has [ a :Tail ] . :Dog a rdfs:Class").is(200);
    assertThat(other.lines(kb + "/graph"))
        .containsExactlyInAnyOrderElementsOf(one.lines(kb + "/graph"));

    one.put(
            kb + "/constraints",
            "prefix : <http://example.org/>\nconstraint apart: :Cat(X), :Dog(X) -> false.")
        .is(200);
    other.add(kb, "", ":rex a :Cat, :Dog").is(409);
  }

  @Test
  void aNameThatIsUsedAgainElsewhereIsAnotherKnowledgeBase() {
    String kb = one.kb(ANIMALS);
    String preview = other.add(kb, "?dryRun=true", ":kit a :Cat").is(200).string("preview");
    one.delete(kb).is(204);
    one.put(kb, Client.PREFIXES + ":oak a :Tree .", Client.TYPE, "text/turtle").is(201);

    assertThat(other.triples(kb + "/graph")).containsExactly("oak type Tree");
    other.post(kb + "/previews/" + preview + "/commit", "").is(404);
    one.delete(kb).is(204);
    other.get(kb).is(404);
  }

  @Test
  void aBranchThatIsMadeAgainElsewhereIsAnotherBranch() {
    String kb = one.kb(ANIMALS);
    one.put(kb + "/branches/x", "").is(201);
    other.add(kb, "?branch=x", ":kit a :Cat").is(200);
    one.delete(kb + "/branches/x").is(204);
    one.put(kb + "/branches/x", "").is(201);
    one.add(kb, "?branch=x", ":felix a :Cat").is(200);

    other.post(kb + "/merge?from=x", "").is(200);
    assertThat(one.triples(kb + "/graph"))
        .contains("felix type Cat")
        .doesNotContain("kit type Cat");
    one.delete(kb + "/branches/x").is(204);
    other.get(kb + "/graph?branch=x").is(404);
  }

  @Test
  void writersOnBothMakeOneLineAndOnlyOneMeetsItsPrecondition() {
    String kb = one.kb(ANIMALS);
    assertThat(atOnce(8, (client, i) -> client.add(kb, "", ":cat" + i + " a :Cat").is(200)))
        .extracting(reply -> reply.number("version"))
        .containsExactlyInAnyOrderElementsOf(LongStream.rangeClosed(2, 9).boxed().toList());

    assertThat(
            atOnce(4, (client, i) -> client.add(kb, "", ":x" + i + " a :Cat", "If-Match", "\"9\"")))
        .extracting(Reply::status)
        .containsExactlyInAnyOrder(200, 412, 412, 412);
  }

  @Test
  void ofTwoThatCreateANameOneWins() {
    String kb = Client.freshPath();
    String turtle = Client.PREFIXES + ANIMALS;

    assertThat(
            atOnce(
                2,
                (client, i) ->
                    client.put(kb, turtle, Client.TYPE, "text/turtle", "If-None-Match", "*")))
        .extracting(Reply::status)
        .containsExactlyInAnyOrder(201, 412);
  }

  @Test
  void oneKeyAtBothAppliesOnceAndAnswersTheSame() {
    String kb = one.kb(ANIMALS);
    List<Reply> replies =
        atOnce(4, (client, i) -> client.add(kb, "", "[] a :Cat", "Idempotency-Key", "k").is(200));

    assertThat(replies).extracting(reply -> reply.at("")).containsOnly(replies.get(0).at(""));
    assertThat(other.version(kb)).isEqualTo(2);
  }

  @Test
  void aPreviewIsCommittedAsShownByTheOther() {
    String kb = one.kb(ANIMALS);
    Reply shown = one.add(kb, "?dryRun=true&message=why", "[] a :Cat ; rdfs:label 'a\\nb'@en");
    String commit = kb + "/previews/" + shown.is(200).string("preview") + "/commit";

    assertThat(other.post(commit, "").is(200).at("patch")).isEqualTo(shown.at("patch"));
    assertThat(one.get(kb + "/versions/2").string("message")).isEqualTo("why");
    assertThat(one.lines(kb + "/graph")).containsAll(shown.strings("patch.added"));
    one.post(commit, "").is(412);
  }

  @Test
  void aJobIsWatchedAndCancelledThroughTheOther() {
    String kb = Pigeons.kb(one);
    String endless = Pigeons.occupy(one, kb);
    String next = one.add(kb, "?async=true", ":x a :Guest").is(202).header("Location");
    other.poll(endless, reply -> reply.string("progress.phase").equals("solving"));
    assertThat(other.get(next).number("progress.ahead")).isEqualTo(1);
    other.add(kb, "", ":y a :Guest").is(200);

    assertThat(other.delete(endless).is(200).string("state")).isEqualTo("cancelled");

    Reply done = other.poll(next, reply -> reply.string("state").equals("done"));
    assertThat(done.number("report.version")).isEqualTo(4);
    assertThat(other.get(kb + "/jobs").at("").getAsJsonArray()).hasSize(2);
    other.delete(next).is(409);
  }

  @Test
  void listenersHearWhatHappensElsewhereAndResumeAnywhere() {
    String kb = one.kb(ANIMALS);
    one.put(kb + "/queries/cats", "SELECT ?x { ?x a :Cat }").is(201);
    try (Events changes = new Events(other, kb + "/events");
        Events cats = new Events(other, kb + "/queries/cats/events")) {
      assertThat(cats.next().rows("new")).containsExactly("tom");
      one.add(kb, "", ":kit a :Cat").is(200);
      one.add(kb, "", ":oak a :Tree").is(200);
      String id = changes.next().id();
      assertThat(changes.next().version()).isEqualTo(3);
      assertThat(cats.next().rows("new")).containsExactly("kit");
      try (Events resumed = new Events(one, kb + "/events?to=3", LiveRoutes.LAST_EVENT, id)) {
        assertThat(resumed.rest()).extracting(Events.Event::version).containsExactly(3L);
      }

      one.delete(kb + "/queries/cats").is(204);
      assertThat(cats.next().reason()).isEqualTo("unregistered");
      one.delete(kb).is(204);
      assertThat(changes.next().reason()).isEqualTo("deleted");
    }
  }

  @Test
  void whileTheDatabaseIsAwayNothingIsServedAndThenAllGoesOn() {
    String kb = one.kb(ANIMALS);
    try (Events changes = new Events(other, kb + "/events")) {
      PostgresServer.shared().crash();
      try {
        List<Reply> replies =
            atOnce(
                3,
                (client, i) ->
                    switch (i) {
                      case 0 -> client.get(kb + "/graph").is(503);
                      case 1 -> client.add(kb, "", ":kit a :Cat", "Idempotency-Key", "k").is(503);
                      default -> client.get("/actuator/health/readiness");
                    });
        assertThat(replies.get(0).header("Retry-After")).isEqualTo("1");
        assertThat(replies.get(2).string("status")).isEqualTo("DOWN");
        // A listener gives up only after a second wait for a connection.
        if (Boolean.getBoolean("allCases")) {
          assertThat(changes.next().reason()).isEqualTo("failed");
        }
      } finally {
        PostgresServer.shared().resume();
      }
    }
    one.poll("/actuator/health", reply -> reply.status() == 200);
    other.poll(kb, reply -> reply.status() == 200);
    other.add(kb, "", ":kit a :Cat", "Idempotency-Key", "k").is(200);
    assertThat(one.version(kb)).isEqualTo(2);
  }
}
