package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.shacl.ValidationReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.rest.Client.Reply;
import org.ontoevolve.internal.store.KbStore;

class ShapesRoutesTest {
  static final String PREFIXES = Client.PREFIXES + "@prefix sh: <http://www.w3.org/ns/shacl#> .\n";
  static final String NEEDS_TITLE = "Give it a <b>title</b> & a smile";
  static final String SHAPES =
      PREFIXES
          + """
          :DatasetShape sh:targetClass :Dataset ;
            sh:property [ sh:path :title ; sh:minCount 1 ; sh:maxCount 1 ; sh:message "%s" ] ,
              [ sh:path :issued ; sh:datatype xsd:date ; sh:message "Write the day as a date" ] ,
              [ sh:path :keyword ; sh:maxCount 1 ; sh:severity sh:Warning ; sh:message "One keyword is enough" ] .
          """
              .formatted(NEEDS_TITLE);
  static final String FAULTY = ":census a :Dataset ; :issued '2020-01-31' .";
  private static final String SOUND = ":census a :Dataset ; :title 'Census' .";

  private final Client client = Servers.shared();

  private static String kb(Client client, String profile, String turtle) {
    String path = Client.freshPath();
    client.put(path + "?profile=" + profile, Client.PREFIXES + turtle).is(201);
    return path;
  }

  private String shaped(String turtle) {
    String kb = kb(client, "shacl", turtle);
    client.put(kb + "/shapes", SHAPES).is(200);
    return kb;
  }

  private static Graph graph(String text, Lang syntax) {
    return RDFParser.fromString(text, syntax).toGraph();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        RdfTypes.TURTLE,
        RdfTypes.NTRIPLES,
        RdfTypes.RDFXML,
        RdfTypes.JSONLD,
        RdfTypes.TRIG,
        RdfTypes.NQUADS
      })
  void shapesGoInAndComeOutInAnySyntax(String type) {
    Lang syntax = RDFLanguages.contentTypeToLang(type);
    Graph shapes = graph(SHAPES, Lang.TURTLE);
    String text = RDFWriter.source(shapes).lang(syntax).asString();
    String kb = kb(client, "shacl", FAULTY);

    Reply put = client.put(kb + "/shapes", text, Client.TYPE, type).is(200);

    assertThat(put.at("violations").getAsJsonArray()).hasSize(2);
    Reply got = client.get(kb + "/shapes", "Accept", type).is(200);
    assertThat(graph(got.text(), syntax).isIsomorphicWith(shapes)).isTrue();
    assertThat(client.put(kb + "/shapes", text).is(200).string("committed")).isEqualTo("false");
    assertThat(client.lines(kb + "/shapes?version=1")).allMatch(String::isBlank);
  }

  @Test
  void violationsOfNewShapesStayAsOldOnes() {
    String kb = shaped(FAULTY);

    assertThat(client.add(kb, "", ":census :page :home").is(200).triples("patch.deleted"))
        .isEmpty();
    client.post(kb + "/versions/2/restore", "").is(200);
    assertThat(client.add(kb, "", ":other a :Dataset").is(409).text()).contains(NEEDS_TITLE);
    client.add(kb, "?allow=invent", ":other a :Dataset").is(200);
  }

  @Test
  void validationComesAsJsonTextOrAStandardReport() {
    String violations = shaped(FAULTY) + "/violations";

    assertThat(client.get(violations).is(200).text()).contains(NEEDS_TITLE);
    assertThat(client.get(violations, "Accept", "text/plain").is(200).text())
        .startsWith("Invalid")
        .contains(NEEDS_TITLE);
    String turtle = client.get(violations, "Accept", RdfTypes.TURTLE).is(200).text();
    assertThat(ValidationReport.fromGraph(graph(turtle, Lang.TURTLE)).getEntries())
        .map(entry -> entry.sourceConstraintComponent().getLocalName() + " " + entry.message())
        .containsExactlyInAnyOrder(
            "MinCountConstraintComponent " + NEEDS_TITLE,
            "DatatypeConstraintComponent Write the day as a date");
  }

  @Test
  void aWarningCountsInAValidationAndInARepairOnlyOnRequest() {
    String kb = shaped(SOUND + " :census :keyword 'a', 'b' .");

    assertThat(client.get(kb + "/violations").string("valid")).isEqualTo("false");
    assertThat(client.get(kb + "/violations?severity=violation").string("valid")).isEqualTo("true");
    assertThat(client.post(kb + "/repair", "").is(200).string("committed")).isEqualTo("false");
    assertThat(client.post(kb + "/repair?severity=warning", "").is(200).triples("patch.deleted"))
        .hasSize(1);
    client.get(kb + "/violations?severity=fatal").is(400);
  }

  @Test
  void onlyTheDefaultProfileGivesWayUnasked() {
    Reply plain = client.put(client.kb(SOUND) + "/shapes", SHAPES).is(200);
    assertThat(plain.string("profile")).isEqualTo("shacl");
    assertThat(plain.strings("warnings")).anyMatch(text -> text.contains("now shacl"));
    for (String profile : List.of("skos", "el")) {
      assertThat(client.put(kb(client, profile, SOUND) + "/shapes", SHAPES).string("profile"))
          .isEqualTo(profile);
    }

    String constrained = client.kb(SOUND);
    client.put(constrained + "/constraints", "constraint flat: subClassOf(A,B) -> false.").is(200);
    for (String kb : List.of(kb(client, "owl", SOUND), constrained)) {
      assertThat(client.put(kb + "/shapes", SHAPES).is(409).string("detail"))
          .contains("profile=shacl");
      client.put(kb + "/shapes?profile=shacl", SHAPES).is(200);
    }
  }

  @Test
  void shapesOutlastOtherSettingsAndGoOnlyWhenRemoved() {
    String kb = shaped(SOUND);
    client.put(kb + "/ordering", "").is(200);
    client.put(kb + "/constraints", "constraint flat: subClassOf(A,B) -> false.").is(200);
    assertThat(client.put(kb + "/constraints", SHAPES).is(400).string("detail")).contains("shapes");
    client.put(kb + "/constraints?profile=rdfs", "").is(409);
    client.put(kb + "?profile=owl", Client.PREFIXES + FAULTY).is(409);
    assertThat(client.put(kb + "?profile=auto", Client.PREFIXES + FAULTY).is(200).string("valid"))
        .isEqualTo("false");

    client.delete(kb + "/shapes", "If-Match", "1").is(412);
    assertThat(client.delete(kb + "/shapes?profile=rdfs").is(200).string("valid"))
        .isEqualTo("true");
    assertThat(client.get(kb + "/versions/5").string("kind")).isEqualTo("shapes");
    assertThat(client.get(kb + "?version=4").string("valid")).isEqualTo("false");
  }

  @Test
  void aPreviewFromBeforeTheShapesIsStale() {
    String kb = kb(client, "shacl", SOUND);
    String preview = client.add(kb, "?dryRun=true", ":other a :Dataset").is(200).string("preview");

    client.put(kb + "/shapes", SHAPES).is(200);

    client.post(kb + "/previews/" + preview + "/commit", "").is(412);
  }

  @Test
  void badShapesChangeNothing() {
    String kb = shaped(SOUND);
    String shapes = kb + "/shapes";

    assertThat(client.put(shapes, PREFIXES + ":S sh:path").is(400).string("detail")).contains("7");
    assertThat(client.put(shapes, PREFIXES + SOUND).is(400).string("detail")).contains("SHACL");
    String illFormed =
        PREFIXES + "\n".repeat(20) + ":S sh:targetClass :A ; sh:path :p ; sh:minCount 'x' .";
    assertThat(client.put(shapes, illFormed).is(400).string("detail")).contains("line 27");
    client.put(shapes, SHAPES + "#".repeat(Servers.LIMITS.changeBytes())).is(413);
    client.put(shapes, SHAPES, Client.TYPE, "image/png").is(415);
    client.get(shapes, "Accept", "image/png").is(406);
    client.put(Client.freshPath() + "/shapes", SHAPES).is(404);
    assertThat(client.version(kb)).isEqualTo(2);
  }

  @Test
  void shapesSurviveABackupAndANewServer(@TempDir Path folder) throws IOException {
    String kb = shaped(FAULTY);
    Path backup = Files.write(folder.resolve("backup"), client.get("/backup").is(200).bytes());
    KbStore.restore(backup, folder.resolve("data"));

    try (RunningServer server =
        Servers.start(folder.resolve("data"), BearerTokens.NONE, Servers.LIMITS)) {
      Client after = new Client(server.url());
      assertThat(after.get(kb + "/shapes").text()).isEqualTo(client.get(kb + "/shapes").text());
      assertThat(after.get(kb + "/violations").at("violations"))
          .isEqualTo(client.get(kb + "/violations").at("violations"));
    }
  }

  @Test
  void shapesMakeTheServerFetchNothing() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer mock =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    mock.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(404, -1);
          exchange.close();
        });
    mock.start();
    try {
      String url = "http://localhost:" + mock.getAddress().getPort() + "/more";
      String kb = kb(client, "shacl", SOUND);
      client.put(kb + "/shapes", SHAPES + ":shapes owl:imports <" + url + "> .").is(200);
      client
          .put(kb + "/shapes", "{\"@context\": \"" + url + "\"}", Client.TYPE, RdfTypes.JSONLD)
          .is(400);
      String query = "SELECT $this { SERVICE <" + url + "> { ?s ?p ?o } }";
      Reply service =
          client.put(
              kb + "/shapes", SHAPES + ":DatasetShape sh:sparql [ sh:select '" + query + "' ] .");
      assertThat(service.text()).containsAnyOf("SERVICE", "unchecked");
      assertThat(service.status()).isLessThan(500);
      assertThat(requests).hasValue(0);
    } finally {
      mock.stop(0);
    }
  }

  @Test
  void theDescriptionHasTheRoutes() {
    Reply api = client.get("/v3/api-docs").is(200);

    assertThat(api.at("paths./kbs/{name}/shapes").getAsJsonObject().keySet())
        .containsExactlyInAnyOrder("get", "put", "delete");
    assertThat(api.at("paths./kbs/{name}/shapes.put").toString())
        .contains(RdfTypes.TURTLE, "413", "allow", "skos");
  }

  @Test
  void aPartialRepairIsCommitted() {
    String kb = shaped(FAULTY);

    Reply repair = client.post(kb + "/repair", "").is(200);

    assertThat(repair.string("status")).isEqualTo("partial");
    assertThat(repair.triples("patch.added")).containsExactly("census issued \"2020-01-31\"^^date");
    assertThat(repair.at("left").toString()).contains(NEEDS_TITLE);
    assertThat(client.version(kb)).isEqualTo(3);
    assertThat(client.get(kb + "/violations").at("violations").getAsJsonArray()).hasSize(1);
  }

  @Test
  void shapesAndTheirRepairCanBeOneVersion() {
    String kb = client.kb(FAULTY);

    client.put(kb + "/shapes?repair=true&dryRun=true", SHAPES).is(200);
    Reply put = client.put(kb + "/shapes?repair=true", SHAPES).is(200);

    assertThat(put.string("status")).isEqualTo("partial");
    assertThat(put.number("version")).isEqualTo(2);
    assertThat(client.triples(kb + "/graph")).contains("census issued \"2020-01-31\"^^date");
  }
}
