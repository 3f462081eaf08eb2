package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.ontoevolve.Diff;

class DiffByTermTest extends Commands {
  private static final String NOTE =
      "[] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:comment ; owl:annotatedTarget 'c' ; :source '%s' . ";

  private String diff(String before, String after, String option) {
    return run("diff", rdf("old.ttl", before), rdf("new.ttl", after), option).out();
  }

  @Test
  void theOrderOfOperandsAndSharedBlankNodesDoNotCount() {
    String some = "owl:onProperty :p ; owl:someValuesFrom :B";
    String before =
        ":A owl:disjointWith :B . [ owl:unionOf (:A :B) ] < :C . :A < _:r . :D < _:r . _:r "
            + some
            + " .";
    String after =
        ":B owl:disjointWith :A . [ owl:unionOf (:B :A) ] < :C . :A < ["
            + some
            + "] . :D < ["
            + some
            + "] .";

    assertThat(diff(before, after, "--by-term")).startsWith("No differences, but");
  }

  @Test
  void aChangeInsideABlankNodeIsShownThere() {
    String text = ":ann :address [ :city 'Ely' ; :street '%s' ] .";

    assertThat(diff(text.formatted("Low"), text.formatted("High"), "--by-term"))
        .contains("- :address > :street \"Low\"", "+ :address > :street \"High\"")
        .doesNotContain("Ely");
  }

  @Test
  void aSecondReificationShowsAsOneMoreSource() {
    String text = ":A rdfs:comment 'c' . " + NOTE.formatted("one");

    assertThat(diff(text, text + NOTE.formatted("two"), "--by-term"))
        .contains("1 redefined", "+ :source \"two\"")
        .doesNotContain("\"one\"");
  }

  @Test
  void aTranslationRenamesNothingAndWhiteSpaceRedefinesNothing() {
    String text = ":A rdfs:label 'a'@en, '%s'@de ; rdfs:comment '%s' .";

    assertThat(diff(text.formatted("x", "b c"), text.formatted("y", "b  c"), "--by-term"))
        .startsWith("Changes to 1 term: 1 with other changes only.");
  }

  @Test
  void aLinkOfSkosInBothDirectionsMovesOnlyTheLowerConcept() {
    String text =
        "@prefix skos: <http://www.w3.org/2004/02/skos/core#> . :P a skos:Concept . :Q a skos:Concept . :a skos:broader :X . :X skos:narrower :a .";

    assertThat(diff(text.replace(":X", ":P"), text.replace(":X", ":Q"), "--inferred"))
        .contains("Changes to 1 term: 1 moved.", ":a is now under :Q");
  }

  @Test
  void theReasonerNamesANewlyUnsatisfiableClass() {
    String text = ":A < :B . :B owl:disjointWith :C . ";

    assertThat(diff(text, text + ":A < :C .", "--inferred"))
        .contains("Newly unsatisfiable (1)\n  :A\n");
  }

  @Test
  void mergedAndObsoletedTermsNameTheirReplacements() {
    String start = "ontology: t\n\n[Term]\nid: T:1\nname: one\n";
    String third = "\n[Term]\nid: T:3\nname: three\n";
    Path before = file("old.obo", start + "\n[Term]\nid: T:2\nname: two\n" + third);
    Path after =
        file("new.obo", start + "alt_id: T:2\n" + third + "is_obsolete: true\nreplaced_by: T:1\n");

    assertThat(Diff.between(before, after).byTerm().report())
        .contains(
            "1 obsoleted, 1 merged",
            "T:2 (two), into T:1 (one)",
            "T:3 (three), replaced by T:1 (one)");
  }
}
