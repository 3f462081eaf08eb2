package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ValidationReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A verdict says what it does not cover. */
class UncheckedPartsTest extends Commands {
  private static final String AXIOMS =
      ":A a owl:Class ; owl:equivalentClass :E . :B a owl:Class . :p a owl:ObjectProperty ."
          + " :A < [ a owl:Restriction ; owl:onProperty :p ; owl:someValuesFrom :B ] .";

  private Path shapes(String property) {
    return rdf(
        "shapes.ttl",
        "@prefix sh: <http://www.w3.org/ns/shacl#> . :S sh:targetClass :A ; sh:property [ %s ] ."
            .formatted(property));
  }

  private static String verdict(Outcome outcome) {
    return outcome.out().lines().findFirst().orElseThrow();
  }

  private static List<String> unchecked(Outcome outcome) {
    return outcome.objects("unchecked").stream()
        .map(part -> part.get("count") + " " + part.get("kind").getAsString())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh:path :n ; sh:minLength 3", "sh:path rdfs:label ; sh:minCount 1"})
  void aComponentThatIsNotEnforcedIsCountedAndNeverConforms(String property) throws IOException {
    Path kb = kb(":x a :A ; :n 'ab' .");
    Path shapes = shapes(property);
    Path file = folder.resolve("report.ttl");
    Outcome text = run("validate", kb, "--constraints", shapes, "--shacl-report", file);
    ValidationReport shacl = ValidationReport.fromGraph(RDFParser.source(file).toGraph());

    assertThat(text.exit()).isZero();
    assertThat(verdict(text)).startsWith("Valid").endsWith("Not checked: 1 shape component.");
    assertThat(text.out() + text.err()).containsOnlyOnce("not enforced");
    assertThat(unchecked(validate(kb, "--constraints", shapes))).containsExactly("1 shape");
    assertThat(Files.readString(file)).containsPattern("sh:conforms\\s+\"?false");
    assertThat(shacl.getEntries())
        .singleElement()
        .matches(e -> e.message().contains("Not checked"));
  }

  @Test
  void aVerdictThatCoversAllSaysNoMore() {
    Path kb = kb(":x a :A ; :n 'ab' .");
    Path shapes = shapes("sh:path :n ; sh:minCount 1");

    assertThat(run("validate", kb, "--constraints", shapes).out()).endsWith("triples.\n");
    assertThat(validate(kb, "--constraints", shapes).json().has("unchecked")).isFalse();
  }

  @Test
  void everyCommandCountsTheAxiomsThatTheProfileIgnoresOnce() {
    Path kb = kb(AXIOMS + " :C < :D . :D < :C .");

    for (Outcome outcome :
        List.of(
            run("validate", kb),
            run("repair", kb),
            run("evolve", kb, "--add", ":x a :B"),
            run("evolve", kb, "--add", ":x a :B", "--repair"))) {
      assertThat(outcome.out()).containsOnlyOnce("Not checked: 2 OWL axioms beyond the profile.");
    }
    assertThat(unchecked(repair(kb))).containsExactly("2 axiom");
  }

  @Test
  void anAxiomThatTheProfileEnforcesIsNotCounted() {
    assertThat(unchecked(validate(kb(AXIOMS), "--profile", "owl"))).containsExactly("1 axiom");
  }

  @Test
  void anAxiomThatTheChangeBringsIsCounted() {
    Outcome outcome = evolve(kb(":x a :A, :B ."), "--add", ":A owl:disjointWith :B");

    assertThat(unchecked(outcome)).containsExactly("1 axiom");
  }

  @Test
  void illTypedLiteralsAreCountedInTheVerdict() {
    Path kb =
        kb(":x :age 'old'^^xsd:integer, 3 ; :born '2020-13-01'^^xsd:date ; :n 'a'^^:own, 'b'@en .");
    Outcome outcome = run("validate", kb);

    assertThat(outcome.exit()).isZero();
    assertThat(verdict(outcome)).endsWith("It has 2 ill-typed literals.");
    assertThat(validate(kb).json().get("illTyped").getAsInt()).isEqualTo(2);
  }
}
