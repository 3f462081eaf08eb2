package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.rest.Client.TYPE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.rest.Client.Reply;

class ChangesTest {
  private static final String CHAIN = ":A rdfs:subClassOf :B . :B rdfs:subClassOf :C .";
  private static final String CYCLE = CHAIN + " :C rdfs:subClassOf :A .";

  private final Client client = Servers.shared();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      application/rdf-patch     | A :C rdfs:subClassOf :B .
      application/sparql-update | INSERT DATA { :C rdfs:subClassOf :B }
      application/json          | {"add": [":C rdfs:subClassOf :B"]}
      application/json          | {"delete": null, "add": ":C rdfs:subClassOf :B ."}
      application/json          | {"add": ["<http://example.org/C> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://example.org/B> ."], "delete": []}
      text/kgcl                 | create edge :C rdfs:subClassOf :B
      """)
  void eachLanguageGivesTheSameReportWithOrWithoutItsType(String type, String change) {
    for (String announced : List.of(type, "application/x-www-form-urlencoded")) {
      String kb = client.kb(":B rdfs:subClassOf :C .");
      Reply report = client.post(kb + "/changes", change, TYPE, announced).is(200);
      assertThat(report.string("status")).isEqualTo("optimal");
      assertThat(report.number("level")).isEqualTo(15);
      assertThat(report.number("version")).isEqualTo(2);
      assertThat(report.header("ETag")).isEqualTo("\"2\"");
      assertThat(report.triples("patch.deleted")).containsExactly("B subClassOf C");
      assertThat(client.triples(kb + "/graph")).containsExactly("C subClassOf B");
    }
  }

  @Test
  void whatWasImpliedStaysUnlessTheRequestOrItsLanguageDropsIt() {
    String changes = client.kb(CHAIN) + "/changes?dryRun=true";
    String patch = "D :A rdfs:subClassOf :B .";
    String update = "DELETE DATA { :A rdfs:subClassOf :B }";
    assertThat(client.post(changes, patch).triples("delta.deleted"))
        .containsExactly("A subClassOf B");
    assertThat(client.post(changes + "&implied=keep", update).triples("delta.deleted")).hasSize(1);
    assertThat(client.post(changes + "&implied=drop", patch).triples("delta.deleted"))
        .contains("A subClassOf C");
    assertThat(client.post(changes, update).triples("delta.deleted")).contains("A subClassOf C");
  }

  @Test
  void theEditorsDecisionsAreParameters() {
    String kb = client.kb(CHAIN);
    String cycle = ":C rdfs:subClassOf :A";
    client.add(kb, "?max-level=7", cycle).is(409);
    client.add(kb, "?protect=:B&protect=:A", cycle).is(409);
    Reply ranked = client.add(kb, "?dryRun&alternatives=1", cycle).is(200);
    Reply second = client.add(kb, "?dryRun&choose=2", cycle).is(200);
    assertThat(ranked.at("alternatives").getAsJsonArray()).hasSize(2);
    assertThat(second.at("delta")).isNotEqualTo(ranked.at("delta"));
    assertThat(client.add(kb, "?strategy=levels", cycle).is(200).at("counts"))
        .isEqualTo(ranked.at("counts"));
  }

  @Test
  void anInfeasibleChangeIsAProblemThatCarriesTheReport() {
    String kb = client.kb(CHAIN);
    Reply problem = client.add(kb, "", ":X rdfs:subClassOf :Y . :Y rdfs:subClassOf :X").is(409);
    assertThat(problem.string("outcome")).isEqualTo("infeasible");
    assertThat(problem.strings("clash.constraints")).isNotEmpty();
    assertThat(problem.number("version")).isEqualTo(1);
    assertThat(client.version(kb)).isEqualTo(1);
  }

  @Test
  void anInvalidKnowledgeBaseIsUploadedInspectedAndRepaired() {
    String kb = client.kb(CYCLE);
    assertThat(client.get(kb + "/violations").is(200).strings("violations.0.triples")).hasSize(3);
    assertThat(client.add(kb, "", ":x a :A").is(409).string("outcome")).isEqualTo("invalid");
    client.add(kb, "?keepViolations=true&dryRun=true", ":x a :A").is(200);
    assertThat(
            client.add(kb, "?repair=true&dryRun=true", ":x a :A").is(200).strings("patch.deleted"))
        .hasSize(1);
    assertThat(client.post(kb + "/repair?dryRun=true", "").is(200).number("version")).isEqualTo(1);
    assertThat(client.post(kb + "/repair", "").is(200).number("version")).isEqualTo(2);
    assertThat(client.get(kb + "/violations").string("status")).isEqualTo("valid");
    assertThat(client.get(kb + "/violations?version=1").string("status")).isEqualTo("invalid");
    assertThat(client.post(kb + "/repair", "").is(200).number("version")).isEqualTo(2);
    client.post(kb + "/versions/1/restore", "").is(409);
  }

  @Test
  void aChangeWithAnEmptyPatchMakesNoVersion() {
    String kb = client.kb(CHAIN);
    Reply report = client.add(kb, "", ":A rdfs:subClassOf :B").is(200);
    assertThat(report.string("committed")).isEqualTo("false");
    assertThat(report.number("version")).isEqualTo(1);
    assertThat(client.version(kb)).isEqualTo(1);
  }

  @Test
  void aPreviewIsCommittedAsShownAndOnlyOnItsOwnVersion() {
    String kb = client.kb(CHAIN);
    Reply shown = client.add(kb, "?dryRun=true&message=turn", ":C rdfs:subClassOf :A").is(200);
    Reply other = client.add(kb, "?dryRun=true", ":x a :A").is(200);
    assertThat(client.version(kb)).isEqualTo(1);
    String commit = kb + "/previews/" + shown.string("preview") + "/commit";
    Reply done = client.post(commit, "{\"author\": \"editor\"}", "Idempotency-Key", "k").is(200);
    assertThat(done.at("patch")).isEqualTo(shown.at("patch"));
    Reply recorded = client.get(kb + "/versions/2");
    assertThat(recorded.triples("patch.deleted")).isEqualTo(shown.triples("patch.deleted"));
    assertThat(recorded.string("author") + " " + recorded.string("message"))
        .isEqualTo("editor turn");
    assertThat(
            client.post(commit, "{\"author\": \"editor\"}", "Idempotency-Key", "k").is(200).text())
        .isEqualTo(done.text());
    client.post(commit, "").is(412);
    client.post(kb + "/previews/" + other.string("preview") + "/commit", "").is(412);
    client.post(kb + "/previews/none/commit", "").is(404);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"%d\"", "%d", "W/\"%d\"", "\"9\", \"%d\""})
  void ifMatchLetsOnlyTheLatestVersionThrough(String etag) {
    String kb = client.kb(CHAIN);
    client.add(kb, "", ":x a :A", "If-Match", etag.formatted(1)).is(200);
    assertThat(client.add(kb, "", ":y a :A", "If-Match", etag.formatted(1)).is(412).header("ETag"))
        .isEqualTo("\"2\"");
    assertThat(client.version(kb)).isEqualTo(2);
  }

  @Test
  void aRequestSentAgainWithItsKeyGetsItsFirstAnswerAndChangesNothing() {
    String kb = client.kb(CHAIN);
    String[] headers = {"Idempotency-Key", "one", "If-Match", "1"};
    String first = client.add(kb, "", ":x a :A", headers).is(200).text();
    client.add(kb, "", ":x a :A", "Idempotency-Key", "idle").is(200);
    client.post(kb + "/changes", "{\"delete\": [\":x\"]}").is(200);
    assertThat(client.add(kb, "", ":x a :A", headers).is(200).text()).isEqualTo(first);
    client.add(kb, "", ":x a :A", "Idempotency-Key", "idle").is(200);
    client.add(kb, "", ":y a :A", headers).is(409);
    assertThat(client.version(kb)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                          | {"add": [":x a"]}         | cannot add
      ''                          | {"add": ["no:x a :A"]}    | no:
      ''                          | {"add": ["broken pipe"]}  | cannot add
      ''                          | {"add": [1]}              | no string
      ''                          | {"ad": []}                | unknown field
      ''                          | {"add": [                 | not valid JSON
      ''                          | {} {}                     | JSON
      ''                          | []                        | JSON object
      ''                          | A :x a .                  | line 1
      ?dryrun=perhaps             | {}                        | true or false
      ?dry=true                   | {}                        | unknown parameter
      ?implied=true               | {}                        | keep or drop
      ?timeLimit=-1               | {}                        | seconds
      ?effective=yesterday        | {}                        | date
      ?repair&keepViolations      | {}                        | not both
      ?author=a                   | {"author": "b"}           | twice
      """)
  void aBadChangeGetsAProblemWithItsCause(String query, String body, String cause) {
    String kb = client.kb(CHAIN);
    assertThat(client.post(kb + "/changes" + query, body).is(400).string("detail")).contains(cause);
    assertThat(client.version(kb)).isEqualTo(1);
  }

  @Test
  void aChangeOfAnotherTypeIsRefused() {
    client.post(client.kb(CHAIN) + "/changes", ":x a :A .", TYPE, "text/turtle").is(415);
  }

  @Test
  void aLongListCountsInOrderAndItsErrorNamesTheOneEntryAtFault() {
    String kb = client.kb(CHAIN);
    List<String> entries = new ArrayList<>();
    IntStream.range(0, 1500).forEach(i -> entries.add(":A rdfs:label \"" + i + "\"@en"));
    entries.add(700, ":A rdfs:comment 'one', 'two' # not plain");
    String list = HttpReplies.GSON.toJson(entries);
    String change = "{\"add\": " + list + ", \"delete\": [\":A rdfs:label \\\"7\\\"@en.\"]}";
    assertThat(client.post(kb + "/changes", change).is(200).triples("patch.added"))
        .hasSize(1501)
        .doesNotContain("A label \"7\"@en");
    String wrong = change.replace(":A rdfs:label \\\"12\\\"", "no:A rdfs:label \\\"12\\\"");
    assertThat(client.post(kb + "/changes", wrong).is(400).string("detail"))
        .startsWith("cannot add 'no:A rdfs:label \"12\"@en': ");
  }
}
