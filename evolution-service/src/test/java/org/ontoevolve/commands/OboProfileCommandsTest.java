package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.ontoevolve.commands.ElProfileCommandsTest.refusal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The profile {@code obo} on the command line, with KGCL and files that are edited in place. */
class OboProfileCommandsTest extends Commands {
  private static final String[] OBO = {"--profile", "obo"};
  private static final String ROOT = "id: X:1\nname: root";
  private static final String MID = "id: X:2\nname: mid\nis_a: X:1 ! root";
  private static final String LEAF = "id: X:3\nname: leaf\nis_a: X:2 ! mid";
  private static final String PART =
      "id: X:4\nname: x\nis_a: X:1 ! root\nrelationship: part_of X:2 ! mid";

  private Path terms(String... stanzas) {
    return file(
        "x.obo",
        "format-version: 1.2\nontology: x\n\n[Term]\n"
            + String.join("\n\n[Term]\n", stanzas)
            + "\n\n[Typedef]\nid: part_of\nname: part of\nxref: BFO:0000050\nis_transitive: true\n");
  }

  private Outcome edit(Path kb, String kgcl, Object... options) {
    return evolve(kb, OBO, "--change", file("edit.kgcl", kgcl), "--in-place", options);
  }

  private static String stanza(Path kb, String id) {
    return Arrays.stream(contentOf(kb.toFile()).split("\n\n"))
        .filter(stanza -> stanza.contains("\nid: " + id + "\n"))
        .findFirst()
        .orElse("");
  }

  @Test
  void aCycleThroughPartOfCostsOneOldEdge() {
    Path kb =
        terms(
            "id: X:1\nname: a\nrelationship: part_of X:2",
            "id: X:2\nname: b\nis_a: X:3",
            "id: X:3\nname: c");
    Outcome outcome = edit(kb, "create edge X:3 part_of X:1");
    assertThat(outcome.objects("sideEffects")).hasSize(1);
    assertThat(stanza(kb, "X:3")).contains("relationship: part_of X:1");
    assertThat(validate(kb, (Object[]) OBO).violatedConstraints())
        .doesNotContain("hierarchy_cycle");
  }

  @Test
  void anObsoleteTermsChildrenMoveUpAndOthersLoseTheirEdges() {
    Path kb = terms(ROOT, MID, LEAF, PART);
    Outcome outcome = edit(kb, "obsolete X:2");
    assertThat(outcome.json().get("counts").toString()).isEqualTo("{\"15\":2,\"7\":1}");
    assertThat(stanza(kb, "X:2")).contains("is_obsolete: true").doesNotContain("is_a");
    assertThat(stanza(kb, "X:3")).contains("is_a: X:1 ! root").doesNotContain("X:2");
    assertThat(stanza(kb, "X:4")).doesNotContain("part_of");
    assertThat(outcome.warnings().get(0)).contains("part of");
  }

  @Test
  void anotherTermsDefinitionNeedsAReplacementOrAnOpenLock() {
    Path kb =
        terms(ROOT, MID, "id: X:5\nname: y\nintersection_of: X:1\nintersection_of: part_of X:2");
    assertThat(refusal(edit(kb, "obsolete X:2"))).isEqualTo("lock");
    assertThat(edit(kb, "obsolete X:2", "--allow", "axioms").exit()).isZero();
    assertThat(stanza(kb, "X:5")).doesNotContain("intersection_of");
  }

  @Test
  void aReplacementTakesTheUsesAndIsNotItsOwnParent() {
    Path kb = terms(ROOT, MID, LEAF, PART);
    assertThat(edit(kb, "obsolete X:2 with replacement X:3").status()).isEqualTo("optimal");
    assertThat(stanza(kb, "X:4")).contains("relationship: part_of X:3 ! leaf");
    assertThat(stanza(kb, "X:3")).containsOnlyOnce("is_a").contains("is_a: X:1");
  }

  @Test
  void anEdgeToAnObsoleteTermIsRefusedWithItsReplacement() {
    Path kb =
        terms(
            ROOT,
            MID,
            "id: X:9\nname: obsolete old\nis_obsolete: true\nreplaced_by: X:7",
            "id: X:7\nname: successor");
    Outcome outcome = run("evolve", kb, OBO, "--add", "obo:X_2 < obo:X_9");
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.out()).contains("successor");
    refusal(edit(kb, "create edge X:2 is_a X:9"));
  }

  @Test
  void aMergeLosesNothingOfTheMergedTerm() {
    Path kb =
        terms(
            ROOT,
            "id: X:2\nname: mid\ndef: \"The first.\" [P:1]\nsynonym: \"middle\" EXACT []\nxref: Y:2\nis_a: X:1",
            LEAF,
            PART,
            "id: X:5\nname: centre\ndef: \"The second.\" [P:2]\nis_a: X:1");
    Outcome outcome = edit(kb, "merge X:2 into X:5");
    assertThat(outcome.objects("sideEffects")).isEmpty();
    assertThat(stanza(kb, "X:5"))
        .contains("synonym: \"mid\"", "\"middle\"", "xref: Y:2", "def: \"The second.\"");
    assertThat(stanza(kb, "X:3")).contains("is_a: X:5");
    assertThat(stanza(kb, "X:4")).contains("part_of X:5");
    assertThat(kb)
        .content()
        .contains("The first.")
        .containsAnyOf("alt_id: X:2", "replaced_by: X:5");
  }

  @Test
  void aSecondTermWithALabelIsRefusedAndTheFirstNamed() {
    Path kb = terms(ROOT, MID, LEAF);
    for (String kgcl : List.of("create class X:8 'leaf'", "rename X:2 from 'mid' to 'leaf'")) {
      Outcome outcome = edit(kb, kgcl);
      refusal(outcome);
      assertThat(outcome.out()).contains("duplicate_label", "X_3");
    }
  }

  @Test
  void twoStanzasWithOneIdAreNamedByLineAndNeverFused() {
    Path kb = terms(ROOT, MID, "id: X:2\ncomment: another");
    Outcome validation = run("validate", kb, OBO);
    assertThat(validation.exit()).isEqualTo(1);
    assertThat(validation.out()).contains("line 9 and line 14");
    assertThat(edit(kb, "rename X:1 from 'root' to 'top'").exit()).isZero();
    assertThat(contentOf(kb.toFile()).lines()).filteredOn("id: X:2"::equals).hasSize(2);
    Outcome rewritten = repair(kb, OBO, "--out", folder.resolve("out.obo"));
    assertThat(rewritten.err()).contains("would fuse");
    assertThat(folder.resolve("out.obo")).doesNotExist();
  }
}
