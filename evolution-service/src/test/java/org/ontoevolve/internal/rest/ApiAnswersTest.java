package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.rest.Client.TYPE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.internal.rest.Client.Reply;

/** Real answers are as the OpenAPI description says, field by field. */
class ApiAnswersTest {
  private static final Client CLIENT = Servers.shared();
  private static final ServedApi API = new ServedApi(CLIENT);
  private static final String CYCLE = "{\"add\": [\"ex:Animal rdfs:subClassOf ex:Whale\"]}";

  private final String kb = Client.freshPath();

  /** Sends a request such as {@code GET /graph} to the test's knowledge base. */
  private Reply call(int status, String request, String body, String... headers) {
    String[] parts = (request + " ").split(" ", -1);
    return send(parts[0], kb + parts[1], body, headers).is(status);
  }

  private static Reply send(String method, String path, String body, String... headers) {
    Reply reply = CLIENT.send(method, path, BodyPublishers.ofString(body), headers);
    API.check(API.route(method + " " + path), reply);
    return reply;
  }

  private void read(String... paths) {
    for (String path : paths) {
      call(200, "GET " + path, "");
    }
  }

  private static String example(String file) throws IOException {
    return Files.readString(Path.of("../examples", file));
  }

  private static String adding(String turtle) {
    return "{\"add\": [\"" + turtle + "\"]}";
  }

  @Test
  void changesUnderAFactProfile() throws IOException {
    call(201, "PUT ?effective=2024-01-01", example("zoo/zoo.ttl"));
    call(200, "POST /changes?dryRun=true&alternatives=2", CYCLE);
    call(409, "POST /changes?maxLevel=1", CYCLE, "Accept", "text/markdown");
    call(503, "POST /changes?timeLimit=0.000000001", CYCLE);
    call(412, "POST /changes", CYCLE, "If-Match", "\"9\"");
    call(400, "POST /changes", "{");
    call(415, "POST /changes", "x", TYPE, "image/png");
    String preview =
        call(200, "POST /changes?dryRun=true", "{\"delete\": [\"ex:Tank\"]}").string("preview");
    call(200, "POST /previews/" + preview + "/commit", "");
    call(404, "POST /previews/none/commit", "");
    String noFish = "prefix ex: <http://example.org/zoo/> constraint none: ex:Fish(X) -> false.";
    call(409, "PUT /constraints", noFish);
    call(200, "PUT /constraints?repair=true", noFish);
    call(409, "POST /changes", adding("ex:dory a ex:Fish"));
    call(409, "POST /versions/1/restore", "");
    call(200, "POST /versions/1/restore?repair=true", "");
    call(200, "PUT", example("zoo/zoo.ttl") + example("zoo/tangled.ttl"));
    read("/violations");
    call(409, "POST /changes", adding("ex:moby a ex:Bird"));
    call(200, "POST /repair", "");
    read("/versions", "/versions/1", "/versions/2", "/versions/3", "/versions/6", "/diff");
    read("/terms/timeline?term=ex:Whale", "/terms/timeline?term=ex:Tank", "/dynamics");
    call(204, "DELETE", "");
  }

  @Test
  void readsInEveryDescribedType() throws IOException {
    call(201, "PUT", example("zoo/zoo.ttl"));
    read("/terms?search=killer", "/terms/roots", "/terms/children?term=ex:Fish");
    read("/terms/instances?term=ex:Fish", "/terms/description?term=ex:Whale");
    read("/sparql?query=ASK%7B%7D", "/sparql?query=SELECT*%7B?s?p?o%7D", "/events?after=0&to=1");
    call(304, "GET /graph", "", "If-None-Match", "\"1\"");
    String[] paths = {
      "",
      "/graph",
      "/data",
      "/violations",
      "/constraints",
      "/ordering",
      "/versions/1",
      "/diff",
      "/dynamics",
      "/dynamics/constraints"
    };
    for (String path : paths) {
      API.operations()
          .get(API.route("GET " + kb + path))
          .at("/responses/200/content")
          .propertyStream()
          .map(content -> content.getKey())
          .filter(type -> !type.matches(".*(obo|owl).*"))
          .forEach(
              type ->
                  assertThat(call(200, "GET " + path, "", "Accept", type).header(TYPE))
                      .startsWith(type));
    }
    send("GET", "/kbs", "").is(200);
    send("GET", "/examples", "").is(200);
  }

  @Test
  void jobsAndQueries() throws IOException {
    call(201, "PUT", example("zoo/zoo.ttl"));
    for (String level : new String[] {"1", "31"}) {
      String job =
          "/jobs/" + call(202, "POST /changes?async=true&maxLevel=" + level, CYCLE).string("id");
      CLIENT.poll(kb + job, reply -> reply.string("state").matches("done|failed"));
      read(job, "/jobs");
      call(409, "DELETE " + job, "");
    }
    call(201, "PUT /queries/q?windowChanges=2", "SELECT ?x { ?x a ex:Fish }");
    call(200, "PUT /queries/q?windowSeconds=2", "SELECT ?x { ?x a ex:Fish }");
    read("/queries", "/queries/q");
    call(204, "GET /queries/q/events?after=1&to=1", "");
    call(204, "DELETE /queries/q", "");
  }

  @Test
  void changesUnderAStatementProfile() {
    String classes =
        ":A a owl:Class; owl:disjointWith :B . :B a owl:Class; rdfs:subClassOf :T . :T a owl:Class ."
            + " :C a owl:Class; rdfs:subClassOf :A . :D a owl:Class; rdfs:subClassOf :C .";
    call(201, "PUT ?profile=el", Client.PREFIXES + classes);
    call(409, "POST /changes", adding(":A rdfs:subClassOf :B"));
    call(409, "POST /changes?requireUnique=true&maxLevel=1", adding(":D rdfs:subClassOf :B"));
    call(200, "POST /changes?alternatives=2", adding(":D rdfs:subClassOf :B"));
    call(200, "PUT ?profile=auto", Client.PREFIXES + classes + ":C rdfs:subClassOf :B .");
    call(200, "POST /repair", "");
    read("", "/violations", "/versions/2", "/versions/4", "/dynamics");
  }

  @Test
  void changesUnderShapes() {
    call(201, "PUT ?profile=shacl", Client.PREFIXES + ":x a :A; :size 1, 'big' .");
    call(
        200,
        "PUT /shapes",
        Client.PREFIXES
            + """
            @prefix sh: <http://www.w3.org/ns/shacl#> .
            :S sh:targetClass :A; sh:property [sh:path :title; sh:minCount 1; sh:message "Name it"],
              [sh:path :size; sh:maxCount 1; sh:datatype xsd:integer] .
            """);
    read("", "/violations", "/shapes");
    call(409, "POST /changes", adding(":y a :A"));
    assertThat(call(200, "POST /repair", "").string("status")).isEqualTo("partial");
    call(200, "POST /changes", adding(":x :size 2"));
    call(200, "DELETE /shapes", "");
    call(200, "DELETE /data", "");
  }

  @Test
  void branchesAndProposals() {
    String base = Client.PREFIXES + ":A a rdfs:Class; rdfs:label 'a' . :B a rdfs:Class .";
    call(201, "PUT", base);
    call(201, "PUT /branches/b", "");
    call(409, "PUT /branches/b", "");
    call(200, "PUT ?branch=b", base.replace("'a'", "'b'") + ":A rdfs:subClassOf :B .");
    call(200, "PUT", base.replace("'a'", "'c'") + ":B rdfs:subClassOf :A .");
    call(201, "POST /proposals?branch=b", "");
    call(201, "POST /proposals/1/comments", "Why?");
    read("/branches", "/branches/b", "/proposals/1", "/proposals/1/comments");
    call(409, "POST /merge?from=b", "");
    call(200, "POST /merge?from=b&resolve=true&prefer=theirs&dryRun=true", "");
    call(200, "POST /proposals/1/accept?resolve=true&prefer=ours", "");
    call(201, "POST /proposals", adding(":x a :A, :B"));
    call(200, "GET /proposals/2", "", "Accept", "text/markdown");
    read("/proposals/2");
    call(200, "POST /proposals/2/decline", "");
    read("/proposals", "/proposals/1", "/versions/3");
    call(204, "DELETE /branches/b", "");
  }

  @Test
  void revisionsOpinionsAndDynamics() throws IOException {
    call(201, "PUT", example("club/club.ttl"));
    call(409, "POST /revise", example("club/muddle.ttl"));
    call(200, "POST /revise", example("club/news.ttl"));
    call(200, "PUT", example("birds/birds.ttl"));
    call(200, "POST /opinions", example("birds/sightings.csv"));
    call(200, "POST /opinions", example("birds/photo.csv"));
    read("/opinions", "/opinions?query=ex:Raptor", "/versions/2", "/versions/5");
    for (String month : new String[] {"2024-01", "2024-02", "2024-03", "2025-03"}) {
      call(200, "PUT", example("ward/" + month + ".ttl"));
    }
    read("/dynamics");
    send("POST", "/kernels?new=visitor(ben)", example("lab/lab.dlgp")).is(200);
    send("POST", "/kernels", "{\"kb\": \"p(a) :- .\", \"unwanted\": [\"p(a)\"]}").is(409);
  }

  @ParameterizedTest
  @CsvSource({
    "PUT, ''",
    "POST, /changes?dryRun=true",
    "POST, /repair",
    "POST, /proposals",
    "PUT, /data?graph=urn:g",
    "POST, /data?default",
    "POST, /terms/labels",
    "PUT, /constraints",
    "PUT, /ordering",
    "PUT, /shapes",
    "POST, /revise?dryRun=true",
    "POST, /opinions?dryRun=true",
    "PUT, /queries/q",
    "POST, /sparql?dryRun=true",
  })
  void theExamplesOfABodyAreAccepted(String method, String path) throws IOException {
    call(201, "PUT", example("zoo/zoo.ttl"));
    API.operations()
        .get(API.route(method + " " + kb + path))
        .at("/requestBody/content")
        .forEachEntry(
            (type, media) -> {
              Reply reply = send(method, kb + path, text(media.get("example")), TYPE, type);
              assertThat(reply.status()).as("%s: %s", type, reply.text()).isBetween(200, 201);
            });
  }

  private static String text(JsonNode example) {
    return example.isTextual() ? example.asText() : example.toString();
  }
}
