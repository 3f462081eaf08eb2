package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.rest.Client.Reply;

class ProposingTokenTest {
  private static final String[] ANN = {"Authorization", "Bearer ann-0123456789abcdef"};
  private static final String[] BOB = {"Authorization", "Bearer bob-0123456789abcdef"};
  private static final String[] EDITOR = {"Authorization", "Bearer edi-0123456789abcdef"};
  private static final String[] READER = {"Authorization", "Bearer rea-0123456789abcdef"};
  private static final String GRAPH = Client.PREFIXES + BranchesTest.CLASSES;
  private static final String UPDATE = "INSERT DATA { :u a :A }";
  private static final String TRIPLE = "<urn:x:s> <urn:x:p> <urn:x:o> .";

  /** A request that each writing route would carry out, or else the route and no body. */
  private static final Map<String, List<String>> REQUESTS =
      Map.of(
          "", List.of("", GRAPH + ":put a :A ."),
          "/changes", List.of("", UPDATE),
          "/sparql", List.of("", "update=" + UPDATE),
          "/merge", List.of("from=editors", ""),
          "/revise", List.of("", GRAPH),
          "/opinions", List.of("", GRAPH),
          "/data", List.of("default", TRIPLE),
          "/proposals", List.of("", UPDATE));

  private static RunningServer server;
  private static Client client;

  private final String kb = Client.freshPath();

  @BeforeAll
  static void start(@TempDir Path data) {
    String tokens =
        "ann propose ann-0123456789abcdef, bob PROPOSE bob-0123456789abcdef,"
            + "editor write edi-0123456789abcdef, reader read rea-0123456789abcdef";
    server = Servers.start(data, BearerTokens.parse(tokens, "tokens"), Servers.LIMITS);
    client = new Client(server.url());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  ProposingTokenTest() {
    client.put(kb, GRAPH, EDITOR).is(201);
    client.put(kb + "/branches/anns", "", ANN).is(201);
    client.put(kb + "/branches/bobs", "", BOB).is(201);
    client.put(kb + "/branches/editors", "", EDITOR).is(201);
    client.add(kb, "?branch=editors", ":e a :A .", EDITOR).is(200);
  }

  @Test
  void noRouteLetsItChangeMainOrAnothersBranch() {
    String before = client.get(kb + "/branches", ANN).text();
    List<String> tried = new ArrayList<>();
    for (var path : client.get("/v3/api-docs").at("paths").getAsJsonObject().entrySet()) {
      String route = path.getKey().replace("/kbs/{name}", "");
      if (route.equals(path.getKey()) || route.matches("/(terms|jobs|branches|proposals)/.*")) {
        continue;
      }
      for (String method : path.getValue().getAsJsonObject().keySet()) {
        if (!method.matches("get|head")) {
          tried.add(method + " " + route);
          List.of("main", "bobs").forEach(branch -> isRefused(method, route, branch));
        }
      }
    }

    assertThat(tried).contains("put ", "delete ", "post /sparql", "post /versions/{n}/restore");
    assertThat(client.get(kb + "/branches", ANN).text()).isEqualTo(before);
  }

  private void isRefused(String method, String route, String branch) {
    List<String> request = REQUESTS.getOrDefault(route, List.of("", ""));
    String id =
        route.startsWith("/previews")
            ? client.add(kb, "?dryRun&branch=" + branch, ":p a :A .", ANN).is(200).string("preview")
            : "q";
    String address = kb + route.replace("{n}", "1").replace("{id}", id);
    Reply reply =
        client.send(
            method.toUpperCase(Locale.ROOT),
            address + "?branch=" + branch + "&" + request.get(0),
            BodyPublishers.ofString(request.get(1)),
            ANN);
    assertThat(reply.status()).as("%s %s: %s", method, address, reply.text()).isEqualTo(403);
  }

  @Test
  void norDoesAJobAFormOrTheDefaultBranch() {
    client.add(kb, "", ":n a :A .", ANN).is(403);
    client.add(kb, "?async", ":n a :A .", ANN).is(403);
    client.put(kb, GRAPH, ANN).is(403);
    client.put(Client.freshPath(), GRAPH, ANN).is(403);
    client.post(kb + "/sparql?branch=anns", "branch=main&update=" + UPDATE, ANN).is(400);
    client.delete(kb + "?branch=anns", ANN).is(403);
    client.delete(kb + "/branches/bobs", ANN).is(403);
    client.put(kb + "/branches/bobs", "", ANN).is(409);
    client.delete(kb + "/branches/anns", ANN).is(204);
    client.put(kb + "/branches/anns", "", BOB).is(201);
    client.add(kb, "?branch=anns", ":n a :A .", ANN).is(403);
  }

  @Test
  void itChangesTheGraphOfItsOwnBranchAndNeverTheSetup() {
    String own = "?branch=anns";
    client.put(kb + own, GRAPH + ":n a :A .", ANN).is(200);
    client.post(kb + "/sparql" + own, "update=" + UPDATE, ANN).is(200);
    client.post(kb + "/versions/2/restore" + own, "", ANN).is(200);
    client.put(kb + "/constraints?branch=editors", "# theirs", EDITOR).is(200);
    String preview =
        client.put(kb + "/constraints" + own + "&dryRun", "#", EDITOR).string("preview");

    client.put(kb + own + "&profile=owl", GRAPH, ANN).is(403);
    client.put(kb + own, "@prefix p: <urn:p:> ." + GRAPH, ANN).is(403);
    for (String part : List.of("/constraints", "/ordering", "/shapes", "/imports", "/id-ranges")) {
      client.put(kb + part + own, "", ANN).is(403);
    }
    client.post(kb + "/previews/" + preview + "/commit" + own, "", ANN).is(403);
    client.post(kb + "/merge" + own + "&from=editors", "", ANN).is(403);

    client.put(kb + "/constraints", "# main's", EDITOR).is(200);
    client.post(kb + "/merge" + own + "&from=main", "", ANN).is(200);
  }

  @Test
  void itProposesCommentsAndWithdrawsButDoesNotReview() {
    Reply made = client.post(kb + "/proposals?author=editor", UPDATE, ANN).is(201);
    String proposal = made.header("Location");

    assertThat(made.string("author")).isEqualTo("ann");
    client.add(kb, "?branch=" + made.string("branch"), ":n a :A .", ANN).is(200);
    client.post(proposal + "/comments", "Fine", BOB).is(201);
    client.post(proposal + "/comments", "Fine", READER).is(403);
    client.post(kb + "/proposals", "", READER).is(403);
    client.put(kb + "/branches/readers", "", READER).is(403);
    client.post(kb + "/merge?from=editors", "", READER).is(403);
    client.post(kb + "/merge?from=editors&dryRun", "", READER).is(200);
    client.post(proposal + "/accept", "", ANN).is(403);
    client.post(proposal + "/decline", "", BOB).is(403);
    assertThat(client.post(proposal + "/decline", "", ANN).string("closedBy")).isEqualTo("ann");
  }
}
