package org.ontoevolve.internal.splice.obo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.testing.SpliceKit;

class OboSplicerTest {
  private static final String FILE =
      """
      format-version: 1.2
      subsetdef: slim "A few terms"
      default-namespace: plants
      ontology: x

      [Term]
      id: X:1
      name: organ

      ! The one that everybody asks about.
      [Term]
      id: X:3
      name: leaf
      def: "A flat organ." [PMID:2, PMID:1]
      synonym: "blade" EXACT []
      synonym: "Frond" NARROW []
      is_a: X:1 ! an old name
      relationship: part_of EXT:1 ! whole plant
      created_by: ann
      xref: W:leaf

      [Term]
      id: X:5
      name: shoot
      intersection_of: X:1 ! organ
      intersection_of: part_of EXT:1 ! whole plant

      [Typedef]
      id: part_of
      name: part of
      xref: BFO:0000050
      """;

  private final SpliceKit kit = new SpliceKit(Syntax.OBO, new OboSplicer());

  private void assertSwaps(String old, String replacement) {
    assertTrue(FILE.contains(old));
    kit.assertEditsBothWays(FILE, FILE.replace(old, replacement));
  }

  private void assertAddsAfter(String line, String added) {
    assertSwaps(line + "\n", line + "\n" + added + "\n");
  }

  @Test
  void movingATermChangesOneLine() {
    kit.assertEdits(FILE, FILE.replace("X:1 ! an old name", "X:5 ! shoot"));
  }

  @Test
  void renamingLeavesTheCommentsOnOtherLines() {
    assertSwaps("name: organ", "name: plant organ");
  }

  @Test
  void aClauseGoesToItsSortedPlace() {
    assertAddsAfter("synonym: \"blade\" EXACT []", "synonym: \"Foliage\" BROAD [A:1, B:2 \"b\"]");
    assertAddsAfter("name: organ", "subset: slim");
    assertAddsAfter("is_a: X:1 ! an old name", "is_a: X:5 {source=\"PMID:3\"} ! shoot");
  }

  @Test
  void tagsFollowTheFilesOwnOrder() {
    String file = FILE.replace("name: organ\n", "name: organ\ncreated_by: bob\n");
    kit.assertEditsBothWays(file, file.replace("bob\n", "bob\nxref: W:organ\n"));
  }

  @Test
  void anImportedTermGetsTheLabelThatTheFileShows() {
    assertAddsAfter("name: organ", "is_a: EXT:1 ! whole plant");
  }

  @Test
  void aFileWithoutCommentsGetsNone() {
    String bare = FILE.replaceAll(" ! .*", "");
    kit.assertEditsBothWays(bare, bare.replace("is_a: X:1", "is_a: X:5"));
  }

  @Test
  void aNumberedRelationIsNamedAsElsewhere() {
    String file = FILE.replace("relationship: part_of EXT:1 !", "relationship: RO:7 EXT:1 ! in");
    kit.assertEditsBothWays(
        file, file.replace("name: organ\n", "name: organ\nrelationship: RO:7 X:5 ! in shoot\n"));
  }

  @Test
  void aDeclaredTargetGetsNoStanza() {
    assertEquals(
        FILE.replace("name: organ\n", "name: organ\nis_a: EXT:2\n"),
        kit.edit(FILE, "", "X:1 rdfs:subClassOf EXT:2 . EXT:2 a owl:Class ."));
  }

  @Test
  void aNewTermIsOneStanzaInItsPlace() {
    assertEquals(
        FILE.replace(
            "organ\n\n!", "organ\n\n[Term]\nid: X:2\nname: a\\! b\\nc\nis_a: X:5 ! shoot\n\n!"),
        kit.edit(FILE, "", "X:2 a owl:Class ; rdfs:label 'a! b\\nc' ; rdfs:subClassOf X:5 ."));
  }

  @Test
  void stanzasOfEveryKindComeAndGo() {
    assertAddsAfter("ontology: x", "\n[Term]\nid: X:0\nname: thing\nalt_id: X:9");
    assertAddsAfter("xref: W:leaf", "\n[Term]\nid: X:4");
    assertAddsAfter(
        "xref: BFO:0000050", "\n[Typedef]\nid: touches\nxref: RO:2\nis_symmetric: true");
    assertAddsAfter("xref: BFO:0000050", "\n[Instance]\nid: X:7\ninstance_of: X:3 ! leaf");
  }

  @Test
  void aStanzaTakesItsCommentWithIt() {
    kit.assertEdits(FILE, FILE.replaceFirst("(?s)\n! The one.*W:leaf\n", ""));
  }

  @Test
  void annotationsChangeWithinTheirLine() {
    assertSwaps("\"blade\" EXACT []", "\"blade\" EXACT [PMID:4]");
    assertSwaps("relationship: part_of EXT:1", "relationship: part_of EXT:1 {source=\"A:1\"}");
    kit.assertEdits(FILE, FILE.replace("[PMID:2, PMID:1]", "[PMID:2]"));
  }

  @Test
  void anIntersectionKeepsItsOtherMembers() {
    String file = FILE.replace("intersection_of: X:1 ! organ", "intersection_of:  X:1 ! mine");
    kit.assertEditsBothWays(
        file,
        file.replace(
            "intersection_of: part_of EXT:1 ! whole plant", "intersection_of: part_of X:3 ! leaf"));
  }

  @Test
  void aGeneralAxiomIsAClauseOfItsTerm() {
    assertAddsAfter(
        "name: organ", "is_a: X:5 {gci_filler=\"X:3\", gci_relation=\"part_of\"} ! shoot");
  }

  @Test
  void aStatementInTwoStanzasWithOneIdLeavesBoth() {
    String file = FILE + "\n[Term]\nid: X:3\nexact_synonym: \"blade\" []\ncomment: Again.\n";
    kit.assertEdits(file, file.replaceAll(".*\"blade\".*\n", ""));
    kit.assertEditsBothWays(file, file.replace("Again.", "Once more."));
  }

  @Test
  void theHeaderChangesLineByLine() {
    assertAddsAfter("format-version: 1.2", "data-version: 2");
    assertAddsAfter("subsetdef: slim \"A few terms\"", "subsetdef: wide \"Many\"");
    assertSwaps("A few terms", "Some terms");
    assertSwaps("default-namespace: plants", "default-namespace: flora");
  }

  @Test
  void theDefaultNamespaceStaysUnsaid() {
    assertAddsAfter("name: organ", "namespace: anatomy");
  }

  @Test
  void aRelationKeepsItsShorthandWhenItsIriChanges() {
    assertSwaps("xref: BFO:0000050", "xref: BFO:0000051");
  }

  @Test
  void whatNoClauseSaysGoesToOwlAxiomsAndLeavesItAgain() {
    String edited =
        kit.edit(FILE, "", "X:1 rdfs:subClassOf [ a owl:Class ; owl:complementOf X:5 ] .");
    assertTrue(edited.contains("ObjectComplementOf"));
    assertEquals(FILE, edited.replaceFirst("owl-axioms: .*\n", ""));
    kit.assertEdits(edited, FILE);
    kit.assertEditsBothWays(edited, edited.replace("name: organ", "name: part"));
  }

  @Test
  void lineEndingsAndAMissingLastBreakStay() {
    String file = FILE.strip().replace("\n", "\r\n");
    kit.assertEditsBothWays(file, file + "\r\nis_transitive: true");
    kit.assertEditsBothWays(file, file + "\r\n\r\n[Typedef]\r\nid: touches");
  }
}
