package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeparateGraphsTest {
  private final Client client = Servers.shared();
  private final String kb = client.freshPath();

  @BeforeEach
  void upload() {
    String trig = Client.PREFIXES + ":a :p :b . :g { :a :p :b, :c }";
    client.put(kb, trig, Client.TYPE, "application/trig").is(201);
  }

  private List<String> objects(String parameters, String pattern) {
    String query = URLEncoder.encode("SELECT ?o { " + pattern + " } ORDER BY ?o", UTF_8);
    return client
        .get(kb + "/sparql?" + parameters + "&query=" + query, "Accept", "text/csv")
        .is(200)
        .text()
        .replace("http://example.org/", "")
        .lines()
        .skip(1)
        .toList();
  }

  @Test
  void aQuerySeesTheUnionUnlessTheGraphsAreSeparate() {
    assertThat(objects("", ":a :p ?o")).containsExactly("b", "c");
    assertThat(objects("graphs=separate", ":a :p ?o")).containsExactly("b");
    assertThat(objects("graphs=separate&default-graph-uri=http://example.org/g", ":a :p ?o"))
        .containsExactly("b", "c");
    client.get(kb + "/sparql?graphs=apart&query=ASK%7B%7D").is(400);
  }

  @ParameterizedTest
  @CsvSource({
    "/sparql, application/sparql-update, DELETE WHERE { :a :p ?o }",
    "/changes, application/sparql-update, DELETE DATA { :a :p :b }",
    "/changes, application/rdf-patch, D :a :p :b ."
  })
  void aChangeLeavesTheNamedGraphsAloneIfTheyAreSeparate(String route, String type, String change) {
    String preview =
        client
            .post(kb + route + "?dryRun=true&graphs=separate", change, Client.TYPE, type)
            .is(200)
            .text();
    assertThat(preview).doesNotContain("named graph");
    client.post(kb + route + "?graphs=separate", change, Client.TYPE, type).is(200);
    assertThat(objects("graphs=separate", ":a :p ?o")).isEmpty();
    assertThat(objects("", "GRAPH :g { :a :p ?o }")).containsExactly("b", "c");
  }
}
