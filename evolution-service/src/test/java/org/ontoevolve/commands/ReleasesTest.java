package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoredKb;
import org.ontoevolve.testing.Shared;

/** The commands {@code import} and {@code dynamics}. */
class ReleasesTest extends Commands {
  private Path data() {
    return folder.resolve("data");
  }

  private Outcome importing(Object... files) {
    return run("import", "--name", "kb", "--data", data(), files);
  }

  @Test
  void filesAreStoredInOrderOfTheirDatesWhereverThoseStand() throws IOException {
    Files.createDirectory(folder.resolve("2022_03_04"));
    Outcome outcome =
        importing(
            rdf("2022_03_04/kb.ttl", ":a :n 3 ."),
            "2023=" + rdf("kb-1999-01-01.ttl", ":a :n 4 ."),
            rdf("kb20200229.ttl", ":a :n 1 ."),
            rdf("v9-2021-07.ttl", ":a :n 1, 2 ."));
    assertThat(outcome.out().lines())
        .containsExactly(
            "1  2020-02-29  kb20200229.ttl  +1 -0",
            "2  2021-07-01  v9-2021-07.ttl  +1 -0",
            "3  2022-03-04  kb.ttl  +1 -2",
            "4  2023-01-01  kb-1999-01-01.ttl  +1 -1");
  }

  @Test
  void badInputLeavesNothingBehind() {
    Path good = rdf("2020-01-01.ttl", ":a :n 1 .");
    Map<String, Object> mistakes =
        Map.of(
            "2021-01-01.ttl", rdf("2021-01-01.ttl", ":a :n :b :c ."),
            "has no date", rdf("latest.ttl", ":a :n 2 ."),
            "'2021-02-30' is no date", "2021-02-30=" + good,
            "no such file", folder.resolve("2030-01-01.ttl"),
            "no profile", "--profile=none");
    mistakes.forEach(
        (words, argument) -> {
          Outcome outcome = importing(good, argument);
          assertThat(outcome.exit()).isEqualTo(2);
          assertThat(outcome.err()).contains(words);
          assertThat(data()).doesNotExist();
        });
    assertThat(importing(good).exit()).isZero();
    assertThat(importing(good, good).err()).contains("already a knowledge base kb");
    try (KbStore store = KbStore.open(data())) {
      assertThat(store.find("kb").orElseThrow().version().number()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cidoc/cidoc_crm_v5.0.4_official_release.rdfs.xml cidoc/cidoc_crm_v6.2.rdfs.xml cidoc/CIDOC_CRM_v7.1.2.rdf",
        "go/go-2013-07-13.nt.gz go/go.nt.gz"
      })
  void publishedReleasesImportAsTheDifferencesOfTheirFiles(String names) {
    List<Path> files =
        Stream.of(names.split(" ")).map(name -> Shared.file("data/" + name)).toList();
    Object[] dated =
        IntStream.range(0, files.size())
            .mapToObj(at -> (2011 + at) + "=" + files.get(at))
            .toArray();
    assertThat(importing(dated).exit()).isZero();
    List<Set<Triple>> graphs =
        files.stream()
            .map(file -> RDFParser.source(file.toString()).checking(false).toGraph().find().toSet())
            .toList();
    try (KbStore store = KbStore.open(data())) {
      StoredKb kb = store.find("kb").orElseThrow();
      assertThat(kb.versions(1, 1).get(0).added()).isEqualTo(graphs.get(0).size());
      for (int at = 1; at < files.size(); at++) {
        Patch patch = kb.difference(at, at + 1);
        assertIsDifference(patch.added(), graphs.get(at), graphs.get(at - 1));
        assertIsDifference(patch.deleted(), graphs.get(at - 1), graphs.get(at));
      }
    }
  }

  private static void assertIsDifference(List<Quad> quads, Set<Triple> graph, Set<Triple> other) {
    Set<Triple> expected = new HashSet<>(graph);
    expected.removeAll(other);
    assertThat(quads).isNotEmpty().hasSameSizeAs(expected);
    assertThat(quads.stream().map(Quad::asTriple).filter(triple -> !expected.contains(triple)))
        .isEmpty();
  }

  @Test
  void whatDynamicsExportsRefusesALaterChange() {
    Path last = rdf("v3.ttl", ":mary :born 1990 ; :age 32 .");
    Path export = folder.resolve("observed.ded");
    Outcome outcome =
        run(
            "dynamics",
            rdf("v1.ttl", ":mary :born 1990 ; :age 30 ; a :Treated ."),
            rdf("v2.ttl", ":mary :born 1990 ; :age 31 ."),
            last,
            "--json",
            "--export",
            export);
    assertThat(outcome.objects("terms"))
        .extracting(
            term -> term.get("term").getAsString() + " " + term.get("category").getAsString())
        .containsExactly(
            "http://example.org/Treated RF",
            "http://example.org/age MC",
            "http://example.org/born CM");
    for (String broken : List.of(":mary :born 1991", ":mary :age 31", ":mary a :Treated")) {
      assertThat(evolve(last, "--constraints", export, "--add", broken).exit()).isEqualTo(1);
    }
    assertThat(evolve(last, "--constraints", export, "--add", ":zoe a :Treated").exit()).isZero();
    assertThat(run("dynamics", last, "--export", last).err()).contains("would overwrite");
  }

  @Test
  void filesInAShellsOrderAreWarnedOf() {
    assertThat(run("dynamics", rdf("v10.ttl", ""), rdf("v2.ttl", "")).err())
        .contains("oldest first");
  }
}
