package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermLifecycleTest extends Commands {
  private static final String TERMS =
      """
      ontology: t
      subsetdef: slim "Slim"

      [Term]
      id: T:1
      name: root
      subset: slim

      [Term]
      id: T:2
      name: mid
      def: "The middle." [PMID:2]
      subset: slim
      synonym: "centre" EXACT [PMID:3]
      xref: X:2
      is_a: T:1 ! root

      [Term]
      id: T:3
      name: twig
      subset: slim
      is_a: T:2 ! mid

      [Term]
      id: T:4
      name: leaf
      def: "The end." [PMID:4]
      comment: Flat.
      synonym: "centre" EXACT [PMID:5]
      is_a: T:3 ! twig

      [Term]
      id: T:5
      name: vein
      is_a: T:1 ! root
      relationship: part_of T:2 ! mid

      [Typedef]
      id: part_of
      name: part of
      xref: BFO:0000050
      """;
  private static final String OBSOLETE =
      "\n[Term]\nid: T:%s\nname: OBSOLETE: %<s\ndef: \"OBSOLETE. No %<s.\" []\nis_obsolete: true\n";

  private Path changed(Path kb, String kgcl, String profile) {
    Outcome outcome =
        evolve(kb, "--change", file("c.kgcl", kgcl), "--profile", profile, "--in-place");
    assertThat(outcome.exit()).as(outcome.out() + outcome.err()).isZero();
    return kb;
  }

  private String changed(String obo, String kgcl, String profile) throws IOException {
    return Files.readString(changed(file("t.obo", obo), kgcl, profile));
  }

  private static String stanza(String obo, String id) {
    int start = obo.indexOf("\nid: " + id + "\n") + 1;
    return obo.substring(start, (obo + "\n").indexOf("\n\n", start) + 1);
  }

  @Test
  void anObsoleteTermIsWrittenLikeTheOthersAndRevivedWithoutItsMarks() throws IOException {
    String obo =
        changed(TERMS + OBSOLETE.formatted(8) + OBSOLETE.formatted(9), "obsolete T:2", "owl");
    assertThat(stanza(obo, "T:2"))
        .contains("name: OBSOLETE: mid\n", "def: \"OBSOLETE. The middle.\" [PMID:2]\n")
        .doesNotContain("subset");
    assertThat(stanza(changed(obo, "unobsolete T:2", "owl"), "T:2"))
        .contains("name: mid\n", "def: \"The middle.\" [PMID:2]\n");
  }

  @Test
  void aReplacementIsATextWhereTheFileWritesTexts() {
    String by = " <http://purl.obolibrary.org/obo/IAO_0100001> ";
    String rest =
        ":b a owl:Class . :old a owl:Class ; rdfs:label 'x (deprecated)' ; owl:deprecated true ;"
            + by;
    Path kb = kb(":a a owl:Class ; rdfs:label 'a' . " + rest + "'http://example.org/a' .");
    String next = "'http://example.org/b' . ";
    assertHolds(
        changed(kb, "obsolete :a with replacement :b", "owl"),
        rest
            + next
            + ":a a owl:Class ; rdfs:label 'a (deprecated)' ; owl:deprecated true ;"
            + by
            + next);
  }

  @Test
  void aMergedTermBecomesAnAlternativeIdWhereTheFileHasThose() throws IOException {
    String obo =
        changed(
            TERMS.replace("name: root\n", "name: root\nalt_id: T:7\n"),
            "merge T:2 into T:4",
            "owl");
    assertThat(obo).doesNotContain("\nid: T:2\n");
    assertThat(stanza(obo, "T:4"))
        .isEqualTo(
            """
            id: T:4
            name: leaf
            alt_id: T:2
            def: "The end." [PMID:4]
            comment: Flat. Definition of the merged term T:2: The middle. [PMID:2]
            subset: slim
            synonym: "centre" EXACT [PMID:3, PMID:5]
            synonym: "mid" EXACT []
            xref: X:2
            is_a: T:3 ! twig
            """);
    assertThat(stanza(obo, "T:3")).endsWith("subset: slim\nis_a: T:1 ! root\n");
    assertThat(stanza(obo, "T:5")).contains("relationship: part_of T:4 ! leaf");
  }

  @Test
  void otherwiseAMergedTermKeepsItsStanzaAndItsDefinition() throws IOException {
    String obo = changed(TERMS, "merge T:4 into T:2", "owl");
    assertThat(stanza(obo, "T:4"))
        .endsWith("[PMID:4]\ncomment: Flat.\nis_obsolete: true\nreplaced_by: T:2\n");
    assertThat(stanza(obo, "T:2")).contains("\"leaf\" EXACT").containsOnlyOnce("is_a");
  }

  @Test
  void theSurvivorGainsParentsAndRelationsButNoneToItself() throws IOException {
    assertThat(stanza(changed(TERMS, "merge T:5 into T:2", "owl"), "T:2"))
        .doesNotContain("part_of");
    assertThat(stanza(changed(TERMS, "merge T:3 into T:5", "owl"), "T:5")).contains("is_a: T:2");
    assertThat(stanza(changed(TERMS, "merge T:5 into T:4", "owl"), "T:4"))
        .endsWith("is_a: T:3 ! twig\nrelationship: part_of T:2 ! mid\n");
  }

  @Test
  void anAncestorGainsNothingThatSetTheMergedTermApart() throws IOException {
    String obo = TERMS.replace("is_a: T:3 ! twig\n", "is_a: T:3 ! twig\nis_a: T:5 ! vein\n");
    assertThat(stanza(changed(obo, "merge T:4 into T:3", "owl"), "T:3")).containsOnlyOnce("is_a");
  }

  @Test
  void twoOfSomeDisjointClassesMergeWithoutBecomingEmpty() {
    Path kb =
        kb(
            ":a a owl:Class . :b a owl:Class . :c a owl:Class . [] a owl:AllDisjointClasses ; owl:members (:a :b :c) .");
    assertThat(triples(changed(kb, "merge :a into :b", "owl")))
        .filteredOn(triple -> triple.matches("(?i).*(disjoint|first).*"))
        .singleElement()
        .isIn("b disjointWith c", "c disjointWith b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"T:3", "T:4"})
  void underOboAReplacementFromBelowKeepsItsWayUp(String replacement) throws IOException {
    String obo = changed(TERMS, "obsolete T:2 with replacement " + replacement, "obo");
    assertThat(stanza(obo, "T:3")).endsWith("subset: slim\nis_a: T:1 ! root\n");
    assertThat(stanza(obo, "T:4")).isEqualTo(stanza(TERMS, "T:4"));
    assertThat(stanza(obo, "T:5")).contains("relationship: part_of " + replacement);
  }

  @Test
  void underOboTheChildrenOfAnObsoleteTermMoveUp() throws IOException {
    String obo = changed(TERMS, "obsolete T:2", "obo");
    assertThat(stanza(obo, "T:3")).endsWith("subset: slim\nis_a: T:1 ! root\n");
    assertThat(stanza(obo, "T:5")).doesNotContain("part_of");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "alt_id: T:7\n"})
  void aMergeBreaksNoCheckOfObo(String habit) {
    String header =
        """
        property_value: http://purl.org/dc/terms/title "T" xsd:string
        property_value: http://purl.org/dc/terms/description "Terms." xsd:string
        property_value: http://purl.org/dc/terms/license http://example.org/licence
        """;
    Path kb = file("t.obo", header + TERMS.replace("name: root\n", "name: root\n" + habit));
    Outcome after = validate(changed(kb, "merge T:2 into T:4", "obo"), "--profile", "obo");
    assertThat(after.exit()).as(after.out()).isZero();
  }

  @Test
  void aNewIdentifierReplacesEveryMention() throws IOException {
    assertThat(changed(TERMS, "change identifier of T:2 to T:22", "owl").lines())
        .containsExactlyInAnyOrderElementsOf(TERMS.replaceAll("\\bT:2", "T:22").lines().toList());
  }

  @Test
  void aNewNamespaceReachesAlternativeIdsToo() throws IOException {
    String obo = TERMS.replace("name: root\n", "name: root\nalt_id: T:7\n");
    assertThat(changed(obo, "change namespace from T: to NEW:", "owl").lines())
        .containsExactlyInAnyOrderElementsOf(obo.replaceAll("\\bT:", "NEW:").lines().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "change identifier of T:2 to T:3|exists already",
        "change namespace from T: to T:|are the same",
        "change namespace from Q: to T:|no term is in the namespace",
        "merge T:2 into part_of|is a class and",
        "merge T:2 into T:2|its own place"
      })
  void aStatementThatDoesNotFitIsAnError(String kgcl, String message) {
    Outcome outcome = run("evolve", file("t.obo", TERMS), "--change", file("c.kgcl", kgcl));
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }
}
