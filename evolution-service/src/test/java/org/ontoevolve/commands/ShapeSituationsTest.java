package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Changes and repairs under {@code --shapes} keep the data, and say what is left to a person. */
class ShapeSituationsTest extends ShapesCommands {
  private static final String ISSUED = "[ sh:path :issued ; sh:datatype xsd:date ]";

  @Test
  void aClearDateIsCorrectedAndAnUnclearOneIsLeft() {
    Path kb = kb(":d a :Dataset ; :issued \"2020-01-31\" , \"01/02/2020\" .");

    Outcome json = repair(kb, shapes(ISSUED));
    Outcome text = run("repair", kb, shapes(ISSUED), "--in-place");

    assertThat(status(json)).isEqualTo("partial");
    assertThat(json(json).get("counts")).hasToString("{\"2\":1}");
    assertThat(each(json, "left", "value")).containsExactly("\"01/02/2020\"");
    assertThat(each(json, "left", "allow")).containsExactly("unlink");
    assertThat(text.exit()).isOne();
    assertThat(text.out())
        .containsSubsequence(
            "Partly repaired",
            ":issued must be an xsd:date",
            ":d: \"01/02/2020\"",
            "--allow unlink would mend this",
            "\"2020-01-31\" becomes \"2020-01-31\"^^xsd:date");
    assertHolds(kb, ":d a :Dataset ; :issued \"2020-01-31\"^^xsd:date , \"01/02/2020\" .");
  }

  @Test
  void aMissingTitleIsAskedForAndTheRestIsMended() {
    Path kb = kb(":d a :Dataset ; :issued \"2020-01-31\" .");

    Outcome outcome =
        run(
            "repair",
            kb,
            shapes(ISSUED + ", [ sh:path :title ; sh:minCount 1 ]"),
            "--out",
            kb,
            "--markdown");

    assertThat(outcome.exit()).isOne();
    assertThat(outcome.out())
        .contains("1 dataset needs a :title", "--allow invent")
        .doesNotContain("--allow unlink");
    assertHolds(kb, ":d a :Dataset ; :issued \"2020-01-31\"^^xsd:date .");
  }

  @Test
  void aLinkToSomethingDescribedElsewhereStays() {
    Path kb = kb(":d a :Dataset ; :theme :external .");

    Outcome outcome =
        repair(
            kb,
            shapes(
                "[ sh:path :theme ; sh:class :Concept ; sh:node [ sh:property [ sh:path rdfs:label ; sh:minCount 1 ] ] ]"),
            "--in-place");

    assertThat(status(outcome)).isEqualTo("partial");
    assertHolds(kb, ":d a :Dataset ; :theme :external .");
  }

  @Test
  void aWarningIsReportedAndMendedOnlyAtItsSeverity() {
    Path kb = kb(":d a :Dataset ; :issued \"2020-01-31\" .");
    Object[] shapes = shapes("[ sh:path :issued ; sh:datatype xsd:date ; sh:severity sh:Warning ]");

    Outcome outcome = run("repair", kb, shapes, "--in-place");

    assertThat(outcome.exit()).isZero();
    assertThat(outcome.out()).contains("so not changed", "(warning) :issued must be an xsd:date");
    assertThat(run("validate", kb, shapes).out()).startsWith("Invalid: 1 warning");
    assertThat(run("repair", kb, shapes, "--severity", "warning", "--diff").out())
        .contains("^^xsd:date");
  }

  @Test
  void aSecondEnglishLabelReplacesTheFirst() {
    Path kb = kb(":A a owl:Class ; rdfs:label \"old\"@en , \"alt\"@de .");
    Path shapes =
        rdf(
            "shapes.ttl",
            SH
                + ":S sh:targetClass owl:Class ; sh:property [ sh:path rdfs:label ; sh:uniqueLang true ] .");

    Outcome outcome =
        run("evolve", kb, "--shapes", shapes, "--add", ":A rdfs:label \"new\"@en", "--in-place");

    assertThat(outcome.out()).contains("may have only one value in each language");
    assertHolds(kb, ":A a owl:Class ; rdfs:label \"new\"@en , \"alt\"@de .");
  }

  @Test
  void twentyOfThirtyValuesGoWithAWarningOfTheTie() {
    Path kb =
        kb(
            IntStream.range(0, 30)
                .mapToObj(i -> ":v" + i)
                .collect(Collectors.joining(" , ", ":d a :Dataset ; :p ", " .")));

    Outcome outcome = run("repair", kb, shapes("[ sh:path :p ; sh:maxCount 10 ]"), "--in-place");

    assertThat(outcome.out()).startsWith("Warning").contains("tie", "Repaired with 20 edits");
    assertThat(triples(kb)).hasSize(11);
  }

  @Test
  void aRefusalNamesTheLock() {
    Path kb = kb(":d a :Dataset ; :title \"T\" .");
    Object[] shapes = shapes("[ sh:path :title ; sh:minCount 1 ]");

    Outcome outcome = run("evolve", kb, shapes, "--add", ":e a :Dataset");

    assertThat(outcome.exit()).isOne();
    assertThat(outcome.out()).contains("Refused", "--allow invent", ":e needs a :title");
  }

  @Test
  void aRefusalByAQuerySaysThatItIsNotProven() {
    Path shapes =
        rdf(
            "shapes.ttl",
            SH
                + ":S sh:targetClass :Dataset ; sh:sparql [ sh:select \"SELECT $this WHERE { }\" ] .");

    Outcome outcome = evolve(kb(":d :p :e ."), "--shapes", shapes, "--add", ":d a :Dataset");

    assertThat(outcome.out()).contains("It is not proven", "\"proven\": false");
  }

  @Test
  void everyChangeLanguageEditsUnderShapes() {
    Object[] shapes = shapes("[ sh:path rdfs:label ; sh:maxCount 1 ]");
    List<Path> changes =
        List.of(
            file("change.ru", "INSERT { ?d rdfs:label \"new\" } WHERE { ?d a :Dataset }"),
            file(
                "change.rdfp",
                "A <http://example.org/d> <http://www.w3.org/2000/01/rdf-schema#label> \"new\" ."),
            file("change.kgcl", "rename <http://example.org/d> from 'old' to 'new'"));
    for (Path change : changes) {
      Path kb = kb(":d a :Dataset ; rdfs:label \"old\" .");

      run("evolve", kb, shapes, "--change", change, "--implied", "keep", "--in-place", "--yes");

      assertHolds(kb, ":d a :Dataset ; rdfs:label \"new\" .");
    }
  }
}
