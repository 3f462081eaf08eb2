package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MintingTest extends Commands {
  private static final String PLANTS =
      """
      format-version: 1.2
      ontology: po

      [Term]
      id: PO:0000100
      name: organ
      namespace: anatomy
      alt_id: PO:0000102
      alt_id: PO:0000300
      comment: Not the same as PO:0000103.
      relationship: part_of GO:0009000

      [Term]
      id: PO:0000101
      name: obsolete frond
      namespace: anatomy
      is_obsolete: true

      [Term]
      id: PO:0000200
      name: stage
      namespace: development

      [Typedef]
      id: part_of
      name: part of
      """;
  private static final String RANGES =
      """
      Prefix: idrange: <http://purl.obolibrary.org/obo/po/idrange/>
      Prefix: allocatedto: <http://purl.obolibrary.org/obo/IAO_0000597>
      Prefix: iddigits: <http://purl.obolibrary.org/obo/IAO_0000596>
      Prefix: idprefix: <http://purl.obolibrary.org/obo/IAO_0000599>
      Ontology: <http://purl.obolibrary.org/obo/po/po-idranges.owl>
      Annotations: idprefix: "http://purl.obolibrary.org/obo/PO_", iddigits: 7
      AnnotationProperty: idprefix:
      AnnotationProperty: iddigits:
      AnnotationProperty: allocatedto:
      Datatype: idrange:1
        Annotations: allocatedto: "Anatomy group"
        EquivalentTo: xsd:integer[>= 100, < 200]
      Datatype: idrange:2
        Annotations: allocatedto: "Stage group"
        EquivalentTo: xsd:integer[> 299, <= 399]
      """;

  private Outcome apply(String statements, Object... options) {
    Path change = file("c.kgcl", statements);
    return run("evolve", file("po-edit.obo", PLANTS), "--change", change, "--in-place", options);
  }

  private String result() throws IOException {
    return Files.readString(folder.resolve("po-edit.obo"));
  }

  @Test
  void newTermsFollowTheHighestIdentifierAndTheHabitsOfTheFile() throws IOException {
    Outcome outcome =
        apply(
            """
            create class AUTOID:1 'young stage'
            create edge AUTOID:1 is_a AUTOID:2
            create AUTOID:2 'early stage'
            create edge AUTOID:2 is_a stage
            create class 'leaf'
            """);
    assertThat(outcome.out()).contains("PO:0000301 for AUTOID:1", "PO:0000303 for AUTOID:leaf");
    assertThat(result())
        .contains(
            "id: PO:0000301\nname: young stage\nnamespace: development\nis_a: PO:0000302",
            "id: PO:0000302\nname: early stage\nnamespace: development\nis_a: PO:0000200",
            "id: PO:0000303\nname: leaf\nnamespace: anatomy\n")
        .doesNotContain("AUTOID");
  }

  @ParameterizedTest
  @CsvSource({"100-199, 0000104", "ANATOMY GROUP, 0000104", "stage, 0000301", "7-7, 0000007"})
  void aRangeGivesItsFirstNumberThatNothingMentions(String range, String number) {
    file("po-idranges.owl", RANGES);
    assertThat(apply("create class AUTOID:1 'x'", "--id-range", range, "--json").out())
        .contains("\"AUTOID:1\": \"http://purl.obolibrary.org/obo/PO_" + number + "\"");
  }

  @Test
  void aNameHoldsAcrossThePiecesOfAChangeAndAvoidsTheirIdentifiers() throws IOException {
    Path second = file("d.kgcl", "create class PO:0000104 'y'\ncreate edge y is_a AUTOID:1");
    apply(
        "create class AUTOID:1 'x'",
        "--id-range=100-199",
        "--change",
        second,
        "--add",
        "<AUTOID:1> rdfs:comment 'New.'");
    assertThat(result()).contains("is_a: PO:0000105", "name: x\nnamespace: anatomy\ncomment: New.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rdfs", "owl", "el", "obo"})
  void everyProfileMintsAndTakesSourcesAndDefinitions(String profile) throws IOException {
    Outcome outcome =
        apply(
            """
            create class AUTOID:1 'leaf'
            add definition 'A flat organ.' to AUTOID:1 with source PMID:1
            create edge AUTOID:1 is_a organ with source PMID:2
            add logical definition (part_of some GO:0009001) and organ to AUTOID:1
            """,
            "--profile=" + profile,
            "--keep-violations");
    assertThat(outcome.out()).as(outcome.err()).contains("PO:0000301 for AUTOID:1");
    assertThat(result())
        .contains(
            "def: \"A flat organ.\" [PMID:1]",
            "is_a: PO:0000100 {source=\"PMID:2\"}",
            "intersection_of: part_of GO:0009001");
  }

  @Test
  void mintingInAnothersRangeIsWarnedOf() {
    file("po-idranges.owl", RANGES);
    assertThat(apply("create class 'x'").err()).contains("the range 300-399 of Stage group");
  }

  @Test
  void aNewLabelGetsTheUsualLanguage() {
    Path kb = kb(":T01 a owl:Class ; rdfs:label 'a'@en . :T02 a owl:Class ; rdfs:label 'b'@en .");
    assertThat(run("evolve", kb, "--json", "--change", file("c.kgcl", "create class 'c'")).patch())
        .containsExactlyInAnyOrder("+T03 a Class", "+T03 label \"c\"@en");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          100-103 | the id range 100-103 is full
          9-1     | ends before it begins
          100     | an id range is FIRST-LAST
          nobody  | has no id range for 'nobody'; it has ranges for Anatomy group; Stage group
          group   | several id ranges
          """)
  void aFullOrUnknownRangeChangesNothing(String range, String cause) throws IOException {
    file("po-idranges.owl", RANGES);
    Outcome outcome = apply("create class 'x'", "--id-range", range);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
    assertThat(result()).isEqualTo(PLANTS);
  }
}
