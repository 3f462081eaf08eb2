package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.rest.Client.PREFIXES;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.rest.Client.Reply;

/** One server is stopped in the midst of its work, and another, with tokens, takes its folder. */
class RestartTest {
  private static final String[] READER = {"Authorization", "Bearer reader-0123456789"};
  private static final String[] WRITER = {"Authorization", "bearer writer-0123456789"};
  private static final String[] LINES = {READER[0], READER[1], "Accept", "application/n-triples"};
  private static final String KNOWS = ":x :knows [ :name \"twin\" ], [ :name \"twin\" ] .";

  @TempDir private static Path data;
  private static RunningServer server;
  private static Client client;
  private static String sizes;
  private static String blanks;
  private static String pigeons;
  private static List<String> blanksBefore;
  private static Reply keyed;
  private static Reply finishedInGrace;
  private static Reply cutShort;
  private static Events.Event lastHeard;

  @BeforeAll
  static void workStopAndStartAgain() {
    RunningServer first =
        Servers.start(
            data, BearerTokens.NONE, limits(Duration.ofSeconds(60), Duration.ofSeconds(3)));
    Client before = new Client(first.url());
    sizes = before.kb(":x :size \"01\"^^xsd:integer, \"1\"^^xsd:integer, \"1.50\"^^xsd:decimal .");
    blanks = before.kb(KNOWS);
    keyed = before.add(blanks, "", ":y :knows [ :name \"new\" ]", "Idempotency-Key", "k").is(200);
    blanksBefore = before.lines(blanks + "/graph");
    pigeons = Pigeons.kb(before);
    CompletableFuture<Reply> brief =
        inFlight(before, pigeons + "/changes?dryRun=true&timeLimit=1.5", 1);
    CompletableFuture<Reply> endless = inFlight(before, pigeons + "/changes", 2);
    before.put(blanks + "/queries/names?windowChanges=5", "SELECT ?n { ?x :name ?n }").is(201);
    try (Events events = new Events(before, blanks + "/events")) {
      first.close();
      lastHeard = events.next();
    }
    finishedInGrace = brief.join();
    cutShort = endless.join();

    BearerTokens tokens =
        BearerTokens.parse(
            "viewer read reader-0123456789 # a comment\r\nci WRITE writer-0123456789", "tokens");
    server = Servers.start(data, tokens, limits(Duration.ofSeconds(2), Duration.ZERO));
    client = new Client(server.url());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static ServerLimits limits(Duration solve, Duration shutdown) {
    return new ServerLimits(1 << 20, 1 << 16, 50, solve, solve, solve, 4, shutdown);
  }

  private static CompletableFuture<Reply> inFlight(Client to, String path, int active) {
    CompletableFuture<Reply> reply =
        CompletableFuture.supplyAsync(
            () -> to.post(path, "INSERT DATA { " + Pigeons.TOO_MANY + " }"),
            work -> new Thread(work).start());
    to.poll(
        "/actuator/metrics/ontoevolve.operations.active",
        metric -> reply.isDone() || metric.number("measurements.0.value") >= active);
    return reply;
  }

  @Test
  void stoppingAnswersEveryRequestUnderWayAndCommitsNoneThatItCutShort() {
    assertThat(finishedInGrace.is(503).string("detail")).containsAnyOf("timeout", "cancelled");
    assertThat(cutShort.is(503).string("detail")).contains("cancelled");
    assertThat(client.get(pigeons, READER).number("version")).isEqualTo(2);
  }

  @Test
  void stoppingEndsAStreamAndARegisteredQueryGoesOnAfterwards() {
    assertThat(lastHeard.reason()).isEqualTo("stopping");
    String query = blanks + "/queries/names";
    assertThat(client.get(query + "/events?after=1&to=2", READER).is(200).text())
        .contains("\"new\":[{\"n\":{\"type\":\"literal\",\"value\":\"new\"}}]");
    client.get(query + "/events").is(401);
    client.get(blanks + "/events").is(401);
    client.put(query, "SELECT * {}", READER).is(403);
    client.delete(query, READER).is(403);
  }

  @Test
  void literalsComeBackAsTheyWereTyped() {
    assertThat(client.get(sizes + "/graph", LINES).text().lines().map(Client::brief))
        .containsExactlyInAnyOrder(
            "x size \"01\"^^integer", "x size \"1\"^^integer", "x size \"1.50\"^^decimal");
  }

  @Test
  void blankNodesKeepTheirLabelsAndAChangeFindsThemByThose() {
    assertThat(client.get(blanks + "/graph?version=2", LINES).text().lines())
        .containsExactlyElementsOf(blanksBefore);
    String twin =
        blanksBefore.stream().filter(line -> line.contains("twin")).findFirst().orElseThrow();
    assertThat(
            client.post(blanks + "/changes", "D " + twin, WRITER).is(200).strings("patch.deleted"))
        .containsExactly(twin);
    assertThat(client.get(blanks + "/graph", LINES).text().lines())
        .containsExactlyElementsOf(
            blanksBefore.stream().filter(line -> !line.equals(twin)).toList());
  }

  @Test
  void anIdempotencyKeyOutlivesTheServer() {
    assertThat(
            client
                .add(
                    blanks,
                    "",
                    ":y :knows [ :name \"new\" ]",
                    WRITER[0],
                    WRITER[1],
                    "Idempotency-Key",
                    "k")
                .is(200)
                .text())
        .isEqualTo(keyed.text());
  }

  @Test
  void constraintsOutliveTheServerAndNoRequestGetsMoreTimeThanItsLimit() {
    assertThat(
            client
                .add(pigeons, "?timeLimit=9999", Pigeons.TOO_MANY, WRITER)
                .is(503)
                .string("outcome"))
        .isEqualTo("timeout");
  }

  @Test
  void withoutAKnownTokenOnlyHealthAndTheDescriptionAreOpen() {
    for (String path : List.of("/kbs", sizes + "/graph", "/backup", "/actuator/prometheus")) {
      assertThat(client.get(path).is(401).header("WWW-Authenticate")).isEqualTo("Bearer");
      client.get(path, "Authorization", "Bearer reader-0123456780").is(401);
      client.get(path, READER).is(200);
    }
    client.delete(sizes).is(401);
    client.get("/actuator/health").is(200);
    assertThat(client.get("/v3/api-docs").is(200).text()).contains("bearer");
  }

  @Test
  void aReadTokenCancelsItsOwnJobAndNoOther() {
    String trial = "?async=true&dryRun=true";
    String others = client.add(pigeons, trial, Pigeons.TOO_MANY, WRITER).is(202).header("Location");
    client.delete(others, READER).is(403);
    client.delete(others, WRITER).is(200);

    String own = client.add(pigeons, trial, Pigeons.TOO_MANY, READER).is(202).header("Location");
    assertThat(client.delete(own, READER).is(200).string("state")).isEqualTo("cancelled");
  }

  @Test
  void aReadTokenPreviewsButChangesNothing() {
    String preview = client.add(sizes, "?dryRun=true", ":y a :A", READER).is(200).string("preview");
    client.post(sizes + "/previews/" + preview + "/commit", "", READER).is(403);
    client.add(sizes, "", ":y a :A", READER).is(403);
    client.add(sizes, "?async=true", ":y a :A", READER).is(403);
    client.post(sizes + "/repair", "", READER).is(403);
    client.post(sizes + "/versions/1/restore", "", READER).is(403);
    client.put(sizes + "/constraints", "", READER).is(403);
    client.put(sizes + "/shapes", "", READER).is(403);
    client.delete(sizes + "/shapes", READER).is(403);
    client.get(sizes + "/shapes", READER).is(200);
    client.put(sizes, "", READER).is(403);
    client.delete(sizes, READER).is(403);
    assertThat(client.get(sizes, READER).number("version")).isEqualTo(1);
  }

  @Test
  void aReadTokenMayQueryByPostButNotUpdate() {
    String endpoint = "/kbs/queried/sparql";
    client.put("/kbs/queried", PREFIXES + ":x a :A .", WRITER).is(201);
    client.post(endpoint, "query=ASK{}").is(401);
    client.post(endpoint, "query=ASK{}", READER).is(200);
    client.post(endpoint, "update=CLEAR+ALL", READER).is(403);
    client
        .post(endpoint, "CLEAR ALL", READER[0], READER[1], Client.TYPE, SparqlRequest.UPDATE)
        .is(403);
    assertThat(client.post(endpoint, "update=CLEAR+ALL", WRITER).is(200).number("version"))
        .isEqualTo(2);
  }

  @Test
  void aTokensNameIsTheAuthorWhateverTheRequestSays() {
    client.put("/kbs/signed?author=somebody", PREFIXES + ":x a :A .", WRITER).is(201);
    assertThat(client.get("/kbs/signed/versions/1", READER).string("author")).isEqualTo("ci");
  }
}
