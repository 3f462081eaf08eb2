package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.rest.Client.Reply;

class BranchesTest {
  static final String CLASSES =
      ":A a rdfs:Class ; rdfs:label 'a' . :B a rdfs:Class . :C a rdfs:Class .";
  private static final String X = "?branch=x";

  private final Client client = Servers.shared();
  private final String kb = withBranch(client.kb(CLASSES));

  private String withBranch(String path) {
    client.put(path + "/branches/x", "").is(201);
    return path;
  }

  private Reply merge(String query, String... headers) {
    return client.post(kb + "/merge?" + query, "", headers);
  }

  private void relabel(String branch, String from, String to) {
    client
        .post(
            kb + "/changes" + branch,
            "D :A rdfs:label \"%s\" .\nA :A rdfs:label \"%s\" .".formatted(from, to))
        .is(200);
  }

  @Test
  void aBranchSharesThePastAndCountsOnByItself() {
    client.add(kb, "", ":m a :A .", "Idempotency-Key", "k").is(200);
    client.add(kb, X, ":x a :A .", "If-Match", "2").is(412);
    Reply own = client.add(kb, X, ":x a :A .", "If-Match", "1", "Idempotency-Key", "k").is(200);

    assertThat(own.header("ETag")).isEqualTo("\"2\"");
    assertThat(client.triples(kb + "/graph" + X)).contains("x type A").doesNotContain("m type A");
    assertThat(client.triples(kb + "/graph")).contains("m type A").doesNotContain("x type A");
    assertThat(client.lines(kb + "/graph?version=1&branch=x"))
        .isEqualTo(client.lines(kb + "/graph?version=1"));
    String form = "branch=x&query=ASK+{:x+a+:A}";
    assertThat(client.post(kb + "/sparql", form).is(200).string("boolean")).isEqualTo("true");
    assertThat(client.get(kb + "/events?after=1&to=2&branch=x").text()).contains("example.org/x>");
  }

  @Test
  void aBranchStartsAtAnyVersionOfAnyBranchAndOutlivesIt() {
    client.add(kb, "", ":m a :A .").is(200);
    client.add(kb, X, ":x2 a :A .").is(200);
    client.add(kb, X, ":x3 a :A .").is(200);
    client.put(kb + "/branches/y?from=x&version=2", "").is(201);
    client.delete(kb + "/branches/x").is(204);

    assertThat(client.triples(kb + "/graph?branch=y"))
        .contains("x2 type A")
        .doesNotContain("x3 type A", "m type A");
    assertThat(client.get(kb + "/branches").string("1.from")).isEqualTo("x");
    client.get(kb + X).is(404);
    assertThat(client.triples(withBranch(kb) + "/graph" + X)).doesNotContain("x2 type A");
    assertThat(merge("from=y").is(200).triples("patch.added")).contains("x2 type A");
  }

  @Test
  void whatCannotBeDoneToABranchIsRefused() {
    client.put(kb + "/branches/x", "").is(409);
    client.put(kb + "/branches/main", "").is(409);
    client.put(kb + "/branches/a%20b", "").is(400);
    client.put(kb + "/branches/y?version=2", "").is(404);
    client.put(kb + "/branches/y?from=none", "").is(404);
    client.put(kb + "?branch=none", Client.PREFIXES).is(404);
    client.put(Client.freshPath() + X, Client.PREFIXES).is(404);
    client.delete(kb + "/branches/main").is(409);
    client.delete(kb + X).is(400);
    client.delete(kb + "?branch=main").is(400);
    merge("").is(400);
    merge("from=main").is(400);
    merge("from=none").is(404);

    assertThat(client.get(kb + "/branches").at("").getAsJsonArray()).hasSize(2);
  }

  @Test
  void previewsJobsAndQueriesBelongToTheirBranch() {
    String preview = client.add(kb, X + "&dryRun", ":x a :A .").is(200).string("preview");
    client.post(kb + "/previews/" + preview + "/commit", "").is(404);
    client.post(kb + "/previews/" + preview + "/commit" + X, "").is(200);
    String job = client.add(kb, X + "&async", ":y a :A .").is(202).header("Location");
    client.poll(job, reply -> reply.string("state").equals("done"));
    Reply query = client.put(kb + "/queries/q" + X, "SELECT * { ?s ?p ?o }").is(201);

    assertThat(query.string("events")).endsWith("/events" + X);
    client.get(kb + "/queries/q").is(404);
    assertThat(client.version(kb + X)).isEqualTo(3);
    assertThat(client.version(kb)).isEqualTo(1);
  }

  @Test
  void everyRouteOfAKnowledgeBaseTakesABranch() {
    List<String> without = new ArrayList<>();
    for (var path : client.get("/v3/api-docs").at("paths").getAsJsonObject().entrySet()) {
      for (var route : path.getValue().getAsJsonObject().entrySet()) {
        if (path.getKey().matches("/kbs/\\{name}(?!/proposals/).*")
            && !route.getValue().toString().contains("\"name\":\"branch\"")) {
          without.add(route.getKey() + " " + path.getKey());
        }
      }
    }
    assertThat(without).containsExactly("delete /kbs/{name}");
  }

  @Test
  void aMergeIsOneVersionAndHappensOnce() {
    client.add(kb, X, ":x a :A .").is(200);
    client.add(kb, X, ":y a :B .").is(200);
    client.add(kb, "", ":m a :A .").is(200);
    String preview = merge("from=x&dryRun").is(200).string("preview");
    merge("from=x", "If-Match", "1").is(412);

    client.post(kb + "/previews/" + preview + "/commit", "").is(200);

    assertThat(client.triples(kb + "/graph")).contains("x type A", "y type B", "m type A");
    assertThat(client.get(kb + "/versions/3").string("kind")).isEqualTo("merge");
    assertThat(merge("from=x").is(200).string("committed")).isEqualTo("false");
  }

  @Test
  void aRepeatedMergeGetsItsFirstAnswerEvenWithoutTheBranch() {
    client.add(kb, X, ":x a :A .").is(200);
    Reply first = merge("from=x", "Idempotency-Key", "k").is(200);
    client.delete(kb + "/branches/x").is(204);

    assertThat(merge("from=x", "Idempotency-Key", "k").at("")).isEqualTo(first.at(""));
  }

  @Test
  void thePreviewOfAMergeGoesWithItsBranch() {
    client.add(kb, X, ":x a :A .").is(200);
    String preview = merge("from=x&dryRun").is(200).string("preview");
    client.delete(kb + "/branches/x").is(204);

    client.post(withBranch(kb) + "/previews/" + preview + "/commit", "").is(409);
  }

  @Test
  void laterMergesStartFromEarlierOnesEitherWay() {
    relabel(X, "a", "b");
    merge("from=x").is(200);
    relabel("", "b", "c");
    client.add(kb, X, ":x a :A .").is(200);
    merge("from=main&branch=x").is(200);
    relabel(X, "c", "a");

    merge("from=x").is(200);

    assertThat(client.lines(kb + "/graph")).isEqualTo(client.lines(kb + "/graph" + X));
    assertThat(client.triples(kb + "/graph")).contains("A label \"a\"", "x type A");
  }

  @Test
  void aConflictChangesNothingUntilItIsSettled() {
    relabel("", "a", "ours");
    relabel(X, "a", "theirs");
    client.add(kb, "", ":B rdfs:subClassOf :C .").is(200);
    client.add(kb, X, ":C rdfs:subClassOf :B .").is(200);

    Reply refused = merge("from=x").is(409);

    assertThat(refused.string("conflicts.0.kind")).isEqualTo("values");
    assertThat(refused.strings("conflicts.0.flags")).contains("prefer=theirs");
    assertThat(refused.string("conflicts.1.kind")).isEqualTo("violation");
    assertThat(client.version(kb)).isEqualTo(3);
    merge("from=x&prefer=theirs&resolve").is(200);
    assertThat(client.triples(kb + "/graph"))
        .contains("A label \"theirs\"", "C subClassOf B")
        .doesNotContain("A label \"ours\"", "B subClassOf C");
    assertThat(client.get(kb).string("valid")).isEqualTo("true");
  }

  @Test
  void anInvalidUploadToABranchDoesNotReachMain() {
    String cycle = ":B rdfs:subClassOf :C . :C rdfs:subClassOf :B .";
    client.put(kb + X, Client.PREFIXES + CLASSES + cycle).is(200);

    assertThat(merge("from=x").is(409).string("detail")).startsWith("invalid");
  }

  @Test
  void aSetupMergesPartByPart() {
    client.put(kb + X, Client.PREFIXES + "@prefix p: <urn:x:> . @prefix q: <urn:q:> ." + CLASSES);
    client.put(kb, Client.PREFIXES + "@prefix p: <urn:main:> ." + CLASSES).is(200);
    client.put(kb + "/constraints" + X, "# none yet").is(200);

    assertThat(merge("from=x").is(409).string("conflicts.0.part")).isEqualTo("prefix p:");
    assertThat(merge("from=x&prefer=ours").is(200).strings("setup"))
        .containsExactly("constraints", "prefix q:");

    assertThat(client.get(kb + "/constraints").text()).isEqualTo("# none yet");
    assertThat(client.get(kb).string("prefixes.p")).isEqualTo("urn:main:");
  }

  @Test
  void blankNodesKeepTheirLabels() {
    String owl = Client.freshPath();
    String axioms =
        """
        :A a owl:Class ; rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :p ; owl:someValuesFrom :B ] .
        :B a owl:Class ; rdfs:seeAlso [ rdfs:label 'note' ] . :C a owl:Class . :p a owl:ObjectProperty .
        """;
    client.put(owl + "?profile=el", Client.PREFIXES + axioms).is(201);
    withBranch(owl);
    String edit =
        """
        DELETE { ?r owl:someValuesFrom :B } INSERT { ?r owl:someValuesFrom :C . ?n rdfs:comment 'more' .
          :C rdfs:seeAlso [ rdfs:label 'new' ] } WHERE { ?r owl:someValuesFrom :B . ?n rdfs:label 'note' }
        """;
    client.post(owl + "/changes" + X, edit, Client.TYPE, SparqlRequest.UPDATE).is(200);

    client.post(owl + "/merge?from=x", "").is(200);

    assertThat(client.lines(owl + "/graph")).isEqualTo(client.lines(owl + "/graph" + X));
  }
}
