package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.rest.Client.PREFIXES;
import static org.ontoevolve.internal.rest.Client.TYPE;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.query.Dataset;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdfconnection.RDFConnection;
import org.apache.jena.rdfconnection.RDFConnectionRemote;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.util.IsoMatcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.rest.Client.Reply;

class GraphStoreTest {
  private static final String GRAPH = "http://example.org/g";
  private static final String ZOO = "../examples/zoo/zoo.ttl";
  private static final String BLANKS =
      """
      :p a owl:ObjectProperty . :B a owl:Class . :C a owl:Class .
      :A a owl:Class; rdfs:subClassOf :C, [a owl:Restriction; owl:onProperty :p; owl:someValuesFrom :B] .
      [] a owl:Axiom; owl:annotatedSource :A; owl:annotatedProperty rdfs:subClassOf; owl:annotatedTarget :C;
        rdfs:comment "why" .
      """;

  private final Client client = Servers.shared();
  private final String kb = client.kb(":x a :X .");
  private final String data = kb + "/data";
  private final String named = data + "?graph=" + GRAPH;

  private static Model model(String turtle) {
    return RDFParser.fromString(PREFIXES + turtle, Lang.TURTLE).toModel();
  }

  private Reply put(String path, String turtle, String... headers) {
    return client.put(path, PREFIXES + turtle, headers);
  }

  private RDFConnection connect() {
    return RDFConnectionRemote.service(client.url() + kb)
        .queryEndpoint("sparql")
        .updateEndpoint("sparql")
        .gspEndpoint("data")
        .build();
  }

  @Test
  void jenaLoadsFetchesReplacesAndDeletesGraphs() {
    try (RDFConnection jena = connect()) {
      jena.load(GRAPH, ZOO);
      assertThat(jena.fetch(GRAPH).isIsomorphicWith(RDFDataMgr.loadModel(ZOO))).isTrue();
      assertThat(jena.fetch().isIsomorphicWith(model(":x a :X ."))).isTrue();

      jena.put(GRAPH, model(":y a :Y ."));
      jena.load(model(":z a :X ."));
      jena.update("INSERT DATA { GRAPH <" + GRAPH + "> { <urn:w> a <http://example.org/Y> } }");
      assertThat(jena.fetch(GRAPH).isIsomorphicWith(model(":y a :Y . <urn:w> a :Y ."))).isTrue();
      assertThat(jena.queryAsk("ASK { GRAPH <" + GRAPH + "> { <urn:w> ?p ?o } }")).isTrue();

      jena.delete(GRAPH);
      assertThatThrownBy(() -> jena.fetch(GRAPH)).hasMessageContaining("404");
      assertThat(client.triples(data)).containsExactly("x type X", "z type X");
      jena.delete();
      assertThat(jena.fetch().isEmpty()).isTrue();
    }
    assertThat(client.version(kb)).isEqualTo(7);
  }

  @Test
  void jenaPutsLoadsAndFetchesTheWholeDataset() {
    String trig = PREFIXES + ":y a :Y . :g { :y :p [] } _:h { :y :q [] }";
    Dataset dataset = RDFParser.fromString(trig, Lang.TRIG).toDataset();
    try (RDFConnection jena = connect()) {
      jena.putDataset(dataset);
      assertThat(
              IsoMatcher.isomorphic(jena.fetchDataset().asDatasetGraph(), dataset.asDatasetGraph()))
          .isTrue();
      jena.putDataset(jena.fetchDataset());
      assertThat(client.version(kb)).isEqualTo(2);

      jena.loadDataset(RDFParser.fromString(PREFIXES + ":g { :z a :Y }", Lang.TRIG).toDataset());
      assertThat(jena.fetch(GRAPH).size()).isEqualTo(2);
    }
    client.delete(data).is(200);
    assertThat(client.lines(data)).isEmpty();
  }

  @Test
  void theStatusesAreTheStandards() {
    client.get(named).is(404);
    client.delete(named).is(404);
    assertThat(put(named, ":y a :Y .", "Idempotency-Key", "k").is(201).header("ETag"))
        .isEqualTo("\"2\"");
    put(named, ":y a :Y .", "Idempotency-Key", "k").is(201);
    put(named, ":z a :Y .", "If-Match", "\"1\"").is(412);
    put(named, ":z a :Y .", "If-Match", "\"2\"").is(200);
    client.post(named + "2", PREFIXES + ":z a :Y .").is(201);

    Reply head =
        client.send("HEAD", named, BodyPublishers.noBody(), "Accept", RdfTypes.RDFXML).is(200);
    assertThat(head.header(TYPE)).isEqualTo(RdfTypes.RDFXML);
    assertThat(head.bytes()).isEmpty();
    assertThat(client.triples(named + "&version=2")).containsExactly("y type Y");
    client.get(named, "If-None-Match", "\"4\"").is(304);
    client.get(named, "Accept", "image/png").is(406);
    put(named, ":y a :Y .", TYPE, "multipart/form-data").is(415);
    put(named, ":y a").is(400);
    put(named, ":h { :y a :Y }", TYPE, RdfTypes.TRIG).is(400);
    put(named, "#".repeat(Servers.LIMITS.changeBytes())).is(413);
    put(
            named,
            IntStream.rangeClosed(0, Servers.LIMITS.maxEdits())
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(",", ":y :p ", ".")))
        .is(413);
    client.put(named, "").is(200);
    client.get(named).is(404);
  }

  @ParameterizedTest
  @CsvSource({
    "graph=g, absolute IRI",
    "graph=, absolute IRI",
    "graph=urn:g&default, not both",
    "graph=urn:x-arq:UnionGraph, union",
    "graph=http://example.org/a%3Eb, bad IRI"
  })
  void aBadGraphIsRefused(String parameters, String cause) {
    assertThat(put(data + "?" + parameters, ":y a :Y .").is(400).string("detail")).contains(cause);
  }

  @Test
  void aWriteGetsItsSideEffectsOrIsRefused() {
    put(data + "?default", ":A rdfs:subClassOf :B .").is(200);
    put(named, ":C rdfs:subClassOf :D .").is(201);

    put(named, ":C rdfs:subClassOf :D . :D rdfs:subClassOf :C .").is(409);
    put(named + "&dryRun=true", ":B rdfs:subClassOf :A .").is(200);
    assertThat(client.version(kb)).isEqualTo(3);

    Reply reply = put(named, ":B rdfs:subClassOf :A .").is(200);
    assertThat(reply.triples("patch.deleted"))
        .containsExactlyInAnyOrder("A subClassOf B", "C subClassOf D");
    assertThat(reply.string("sideEffects.0.constraint")).contains("acyclic");
    assertThat(client.triples(data)).containsExactly("B subClassOf A");
  }

  @Test
  void graphsStayApart() {
    put(named, ":x a :X . :X a rdfs:Class; rdfs:subClassOf :Y .").is(201);
    put(named, ":x a :X . :X rdfs:subClassOf :Z .").is(200);
    assertThat(client.triples(named)).containsExactlyInAnyOrder("x type X", "X subClassOf Z");

    client.delete(named).is(200);
    assertThat(client.triples(data + "?default")).containsExactly("x type X");
    assertThat(client.triples(data)).containsExactly("x type X");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rdfs", "el", "shacl"})
  void blankNodesThatStayAreNoEdit(String profile) {
    put(kb + "?profile=" + profile, ":x a :X .").is(200);
    client
        .post(
            kb + "/sparql",
            "INSERT DATA { GRAPH :g { " + BLANKS + " } }",
            TYPE,
            SparqlRequest.UPDATE)
        .is(200);

    assertThat(put(named, BLANKS).is(200).string("committed")).isEqualTo("false");

    Reply more = put(named, BLANKS + ":D a owl:Class .").is(200);
    assertThat(more.triples("patch.added")).containsExactly("D type Class");
    assertThat(more.triples("patch.deleted")).isEmpty();

    for (String other :
        new String[] {
          BLANKS.replace("From :B", "From :C"),
          BLANKS.replace(":B a owl:Class .", ""),
          BLANKS.replace("why", "how")
        }) {
      put(named, other).is(200);
      assertThat(model(client.get(named).text()).isIsomorphicWith(model(other)))
          .as(client.get(named).text())
          .isTrue();
    }
  }

  @Test
  void addedBlankNodesAreAlwaysNew() {
    put(named, ":x :p [] .").is(201);
    put(named + "2", ":x :p [] .").is(201);
    client.post(named, PREFIXES + ":x :p [] .").is(200);

    assertThat(client.lines(named))
        .hasSize(2)
        .doesNotContainAnyElementsOf(client.lines(named + "2"));
    assertThat(put(named, ":x :p [], [] .").is(200).string("committed")).isEqualTo("false");
  }

  @Test
  void aGraphsNameIsNeverFetched() throws IOException {
    try (ServerSocket trap = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String graph = data + "?graph=http://127.0.0.1:" + trap.getLocalPort() + "/g";
      client.get(graph).is(404);
      put(graph, ":y a :Y .").is(201);
      client.get(graph).is(200);

      trap.setSoTimeout(1);
      assertThatThrownBy(trap::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }
}
