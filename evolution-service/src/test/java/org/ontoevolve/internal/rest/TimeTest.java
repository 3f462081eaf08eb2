package org.ontoevolve.internal.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.dynamics.DynamicsCategory;
import org.ontoevolve.internal.dynamics.TermBehaviour;
import org.ontoevolve.internal.history.KnowledgeBases;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.releases.ReleaseImport;
import org.ontoevolve.internal.releases.ReleaseSeries;
import org.ontoevolve.internal.rest.Client.Reply;
import org.ontoevolve.internal.store.KbStore;

class TimeTest {
  private final Client client = Servers.shared();

  /** A knowledge base with these versions, one a year from 2020 on. */
  static String yearly(String... versions) {
    String kb = Client.freshPath();
    for (int at = 0; at < versions.length; at++) {
      Servers.shared()
          .put(kb + "?effective=" + (2020 + at) + "-01-01", Client.PREFIXES + versions[at])
          .is(at == 0 ? 201 : 200);
    }
    return kb;
  }

  @Test
  void aMomentStandsForTheVersionThenInForce() {
    String kb = yearly(":a :n 1 .", ":a :n 2 .", ":a :n 3 .");
    assertThat(client.triples(kb + "/graph?at=2021-01-01"))
        .singleElement()
        .asString()
        .contains("2");
    assertThat(client.version(kb + "?at=2021-01-01T00:30:00%2B01:00")).isEqualTo(1);
    for (String route :
        List.of("violations?", "constraints?", "terms?", "dynamics?", "sparql?query=ASK%7B%7D&")) {
      assertThat(client.get(kb + "/" + route + "at=2021-06-30").is(200).header("ETag"))
          .isEqualTo("\"2\"");
    }
    assertThat(client.get(kb + "?at=2019-12-31").is(404).string("detail")).contains("2020-01-01");
    client.get(kb + "?at=yesterday").is(400);
    client.get(kb + "?at=2021-01-01&version=2").is(400);

    client.add(kb, "", ":b :n 1").is(200);
    assertThat(client.version(kb + "?at=2023-01-01")).isEqualTo(3);
    assertThat(client.version(kb + "?at=2999-01-01")).isEqualTo(4);
    client.add(kb, "?effective=2021-06-01", ":c :n 1").is(200);
    assertThat(client.version(kb + "?at=2021-06-01")).isEqualTo(5);
    assertThat(client.version(kb + "?at=2021-05-31")).isEqualTo(2);
  }

  @Test
  void aTimelineHasTheIntervalsOfEachFactAndOutlivesItsTerm() {
    String kb = yearly(":a a :C . :b a :C .", ":b a :C .", ":a a :C . :b :knows :a .", ":b a :C .");
    Reply past = client.get(kb + "/terms/timeline?term=:a").is(200);
    assertThat(past.at("facts").getAsJsonArray()).hasSize(2);
    assertThat(Client.brief(past.string("facts.0.triple"))).isEqualTo("a type C");
    assertThat(past.at("facts.0.intervals"))
        .isEqualTo(
            JsonParser.parseString(
                """
                [{fromVersion: 1, from: "2020-01-01T00:00:00Z", untilVersion: 2, until: "2021-01-01T00:00:00Z"},
                 {fromVersion: 3, from: "2022-01-01T00:00:00Z", untilVersion: 4, until: "2023-01-01T00:00:00Z"}]"""));
    Reply earlier = client.get(kb + "/terms/timeline?term=:a&version=3").is(200);
    assertThat(earlier.at("facts.0.intervals.1").getAsJsonObject().has("until")).isFalse();
    client.get(kb + "/terms/timeline?term=:nobody").is(404);
    client.get(kb + "/terms/timeline").is(400);
  }

  @Test
  void aTimelineSaysWhoChangedATermAndWhy() {
    String kb = client.kb(":A rdfs:subClassOf :B . :x a :B .");
    client.add(kb, "", ":other a :Thing").is(200);
    client.add(kb, "?author=keeper&message=Swap", ":B rdfs:subClassOf :A").is(200);
    Reply past = client.get(kb + "/terms/timeline?term=:A").is(200);
    assertThat(past.number("changes.1.version")).isEqualTo(3);
    assertThat(past.string("changes.1.author")).isEqualTo("keeper");
    assertThat(past.string("changes.1.message")).isEqualTo("Swap");
    assertThat(past.at("changes.1.edits").getAsJsonArray().asList())
        .map(JsonElement::getAsJsonObject)
        .map(
            edit ->
                "%s %s %s %s"
                    .formatted(
                        edit.get("edit").getAsString(),
                        Client.brief(edit.get("triple").getAsString()),
                        edit.get("written"),
                        edit.get("constraint")))
        .containsExactly(
            "delete A subClassOf B true \"subclass_acyclic\"",
            "add B subClassOf A true null",
            "add x type A false \"type_inherited\"");
  }

  @Test
  void observationsOncePutHoldAgainstEveryKindOfNewVersion() {
    String mary = ":mary :born 1990 ; :age %d .";
    String kb = yearly(mary.formatted(30), mary.formatted(31), mary.formatted(32));
    Reply dynamics = client.get(kb + "/dynamics").is(200);
    assertThat(dynamics.string("terms.0.term")).isEqualTo("http://example.org/age");
    assertThat(dynamics.string("terms.0.category")).isEqualTo("MC");
    assertThat(client.get(kb + "/dynamics?version=2").string("terms.0.category"))
        .isEqualTo("unknown");
    client.put(kb + "/constraints", client.get(kb + "/dynamics/constraints").text()).is(200);
    assertThat(client.get(kb + "/dynamics").at("terms")).isEqualTo(dynamics.at("terms"));

    List<Reply> refused =
        List.of(
            client.post(
                kb + "/changes", "{\"delete\": [\":mary :age 32\"], \"add\": [\":mary :age 3\"]}"),
            client.post(
                kb + "/sparql",
                "DELETE WHERE { ?who ?has 32 }",
                Client.TYPE,
                "application/sparql-update"),
            client.put(kb, Client.PREFIXES + mary.formatted(29)),
            client.post(kb + "/versions/1/restore?dryRun=true", ""),
            client.post(kb + "/versions/1/restore", ""));
    for (Reply reply : refused) {
      assertThat(reply.is(409).string("refusal.breaches.0.constraint")).isEqualTo("age_neverFalls");
    }
    assertThat(client.version(kb)).isEqualTo(4);
    client.put(kb, Client.PREFIXES + mary.formatted(33)).is(200);
    client.put(kb + "/constraints", "").is(200);
    client.post(kb + "/versions/1/restore", "").is(200);
  }

  @Test
  void aStoredSchemasUndoneChangesAreServedInEveryForm() {
    String under = ":A rdfs:subClassOf :%s . :x :n %d .";
    String kb =
        yearly(
            under.formatted("P", 1),
            under.formatted("P", 2),
            under.formatted("Q", 1),
            under.formatted("P", 3));
    Reply json = client.get(kb + "/dynamics").is(200);
    assertThat(json.string("schema.undone.0.madeIn")).isEqualTo("3");
    assertThat(client.get(kb + "/dynamics?version=2").string("schema.counts.stable"))
        .isEqualTo("1");
    for (String type : List.of("text/plain", "text/markdown")) {
      assertThat(client.get(kb + "/dynamics", "Accept", type).is(200).text())
          .contains("undone in version 4 (2023-01-01)", "moved from :P to :Q, and back")
          .contains("Values rise and fall");
    }
  }

  @Test
  void theServerOpensWhatWasImported(@TempDir Path folder) throws IOException {
    Path data = folder.resolve("data");
    List<String> files = new ArrayList<>();
    for (int year = 2020; year < 2023; year++) {
      String turtle = "@prefix y%d: <http://example.org/> . y%<d:a y%<d:n %<d ; y%<d:has [] .";
      files.add(
          Files.writeString(folder.resolve(year + "-05-17.ttl"), turtle.formatted(year))
              .toString());
    }
    ReleaseImport.run(
        new ReleaseSeries(files, Map.of(), warning -> {}),
        () -> KbStore.open(data),
        "kb",
        "rdfs",
        "publisher");
    try (KnowledgeBases opened = new KnowledgeBases(KbStore.open(data), 1, line -> {})) {
      VersionTimeline timeline = opened.get("kb").timeline();
      long version = timeline.moments().versionAt(Instant.parse("2021-12-31T00:00:00Z"));
      assertThat(timeline.at(version).kb().document().prefixes()).containsOnlyKeys("y2021");
      assertThat(timeline.dynamics(3).terms())
          .extracting(TermBehaviour::category)
          .containsExactly(DynamicsCategory.CM, DynamicsCategory.MC);
    }
  }
}
