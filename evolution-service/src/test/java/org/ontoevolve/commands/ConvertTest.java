package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.Conversion;

class ConvertTest extends Commands {
  private static final String INVALID =
      """
      :zoo a owl:Ontology ; owl:imports :sea .
      :A a owl:Class ; rdfs:subClassOf :B . :B a owl:Class ; rdfs:subClassOf :A , :C .
      """;

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "nt", "nq", "trig", "owl", "jsonld", "ofn", "owx", "ttl.gz"})
  void anInvalidFileWithAnImportIsConvertedAsItIs(String extension) {
    Path source = rdf("in.ttl", INVALID);
    Path target = source.resolveSibling("out." + extension);

    Outcome outcome = run("convert", source, "--out", target);

    assertThat(outcome.exit()).isZero();
    assertThat(outcome.out()).endsWith("7 triples, and no statement is lost.\n");
    assertThat(run("diff", source, target).out()).isEqualTo("No differences.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rdf | :A <http://example.org/1> 'lost' .",
        "ofn | :A rdfs:subClassOf 'lost' .",
        "obo | :A rdfs:comment 'lost\\rline' ."
      },
      quoteCharacter = '`')
  void whatTheSyntaxCannotHoldIsListedAndLeftOutOnlyOnRequest(String extension, String statement) {
    Path source = rdf("in.ttl", INVALID + ":A rdfs:comment 'kept'@en . " + statement);
    Path target = source.resolveSibling("out." + extension);

    Outcome refused = run("convert", source, "--out", target);

    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.out()).contains("cannot hold 1 statement\n  - :A ", "\"lost");
    assertThat(target).doesNotExist();

    Outcome lossy = run("convert", source, "--out", target, "--lossy", "--json");

    JsonObject report = JsonParser.parseString(lossy.out()).getAsJsonObject();
    assertThat(lossy.exit()).isZero();
    assertThat(report.get("status").getAsString()).isEqualTo("lossy");
    assertThat(report.getAsJsonArray("lost")).hasSize(1);
    assertThat(target).content().contains("kept").doesNotContain("lost");
  }

  @Test
  void anAxiomThatIsOnlySpelledDifferentlyIsNeitherLostNorAdded() {
    Path source =
        rdf(
            "in.ttl",
            ":B owl:disjointWith :A ; owl:equivalentClass [ owl:unionOf (:D :C) ] . :A owl:disjointWith :B .");

    assertThat(run("convert", source, "--out", source.resolveSibling("out.ofn")).out())
        .endsWith("no statement is lost.\n");
  }

  @Test
  void graphsAreMergedOnlyOnRequest() {
    Path source = rdf("in.trig", ":A a :B . :g { :C a :B }");
    Path target = source.resolveSibling("out.ttl");

    Outcome refused = run("convert", source, "--out", target);

    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.out()).contains("merges these into one\n  :g\n");
    assertThat(run("convert", source, "--out", target, "--lossy").exit()).isZero();
    assertThat(target).content().contains(":A", ":C");
  }

  @Test
  void theFlagPicksTheSyntaxAndAnUnknownOneIsBadUsage() {
    Path source = rdf("in.ttl", INVALID);
    Path target = source.resolveSibling("out.owl");

    assertThat(run("convert", source, "--out", target, "--syntax", "krss").exit()).isEqualTo(2);
    assertThat(run("convert", source, "--out", source.resolveSibling("out")).err())
        .contains("--syntax");
    assertThat(run("convert", source, "--out", target, "--syntax", "functional").exit()).isZero();
    assertThat(target).content().contains("SubClassOf(:A :B)");
  }

  @Test
  void javaTellsWhatOboAdds() {
    Path source = rdf("in.ttl", ":A rdfs:subClassOf :B .");

    Conversion conversion = Conversion.convert(source, source.resolveSibling("out.obo"));

    assertThat(conversion.isWritten()).isTrue();
    assertThat(conversion.lost()).isEmpty();
    assertThat(conversion.added()).contains(":A a owl:Class");
  }
}
