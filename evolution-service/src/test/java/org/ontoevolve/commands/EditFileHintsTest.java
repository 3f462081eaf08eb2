package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditFileHintsTest extends Commands {
  @Test
  void anUnreadImportPointsToTheCatalogBesideTheFile() {
    Path kb = kb(":zoo a owl:Ontology ; owl:imports :sea .");
    assertThat(validate(kb).err()).doesNotContain("--catalog");
    file("catalog-v001.xml", "<catalog/>");
    assertThat(validate(kb).err()).contains("--catalog auto");
  }

  @Test
  void onlyATagThatIsNearlyAStandardOneIsQuestioned() {
    Path kb = file("zoo.obo", "[Term]\nid: ZOO:1\nnmae: red\ncoment: x\nhabitat: sea\nname: r\n");
    assertThat(validate(kb).err())
        .contains("line 3", "did you mean name?", "did you mean comment?")
        .doesNotContain("habitat");
  }

  @Test
  void aRuleThatManchesterCannotSpellTakesNoOtherStatementAlong() {
    Path kb =
        file(
            "zoo.ofn",
            """
            Prefix(:=<http://example.org/>)
            Ontology(Declaration(Class(:A)) SubClassOf(:A :B)
            AnnotationAssertion(rdfs:label :A "ant") AnnotationAssertion(rdfs:label :B "bee")
            DLSafeRule(Body(ObjectPropertyAtom(:p Variable(:x) Variable(:y))) Head(ClassAtom(:U Variable(:x)))))
            """);
    Path out = folder.resolve("out.omn");
    run("convert", kb, "--out", out, "--lossy");
    assertThat(out).content().contains("\"ant\"", "\"bee\"").doesNotContain("Rule:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ofn", "omn", "owx", "obo"})
  void anOlderSpellingOfAnAxiomIsNotReportedAsLost(String extension) {
    Path kb =
        kb(
            """
            :zoo a owl:Ontology . [] a owl:AllDifferent ; owl:distinctMembers (:j :i :k) .
            :p a owl:ObjectProperty ; owl:inverseOf :q . :q a owl:ObjectProperty ; owl:inverseOf :p .
            """);
    assertThat(run("convert", kb, "--out", folder.resolve("out." + extension)).out())
        .contains("no statement is lost");
  }
}
