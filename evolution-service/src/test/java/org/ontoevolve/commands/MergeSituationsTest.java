package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.merge.MergeSide.OURS;
import static org.ontoevolve.internal.merge.MergeSide.THEIRS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.Constraints;
import org.ontoevolve.Merge;
import org.ontoevolve.Options;
import org.ontoevolve.Status;

class MergeSituationsTest extends MergeCommands {
  private static final String ORGAN = term(1, "organ", "");
  private static final String STEM = term(2, "stem", "is_a: T:1 ! organ");
  private static final String BASE = obo(ORGAN, STEM);
  private static final String LEAF = term(9, "leaf", "is_a: T:1 ! organ");
  private static final String ROOT = term(10, "root", "is_a: T:1 ! organ");

  @Test
  void termsThatBothAddAtTheEndAreBothKept() throws IOException {
    String bud = term(8, "bud", "is_a: T:1 ! organ");
    Merged merged = merge(BASE, BASE + bud, BASE + LEAF);

    assertThat(merged.outcome().status()).isEqualTo("optimal");
    assertThat(merged.text()).isEqualTo(BASE + bud + LEAF);
  }

  @Test
  void oneIdentifierForTwoTermsIsAConflictUntilOneIsRenumbered() throws IOException {
    String theirs =
        BASE
            + term(8, "long root hair", "is_a: T:9 ! root hair")
            + term(9, "root hair", "is_a: T:1 ! organ");

    assertThat(merge(BASE, BASE + LEAF, theirs).kinds()).containsExactly("identifier");
    assertThat(merge(BASE, BASE + LEAF, theirs, "--resolve").text())
        .contains(
            LEAF, "id: T:10\nname: root hair\n", "name: long root hair\nis_a: T:10 ! root hair\n");
    assertThat(report(BASE, BASE + LEAF, theirs, "--resolve").out().lines().limit(2))
        .endsWith("  Their T:9 (root hair) is now T:10");
    assertThat(merge(BASE, BASE + LEAF, theirs, "--renumber", "ours", "--id-range", "50-59").text())
        .contains("id: T:50\nname: leaf\n", "id: T:9\nname: root hair\n");
  }

  @Test
  void aNewChildOfAnObsoleteTermIsRedirectedOnlyWhenAskedFor() throws IOException {
    String ours = obo(ORGAN, term(2, "obsolete stem", "is_obsolete: true; replaced_by: T:1"));
    String theirs = BASE + term(3, "trunk", "is_a: T:2 ! stem");

    assertThat(merge(BASE, ours, theirs).kinds()).containsExactly("retired");
    assertThat(merge(BASE, ours, theirs, "--renumber", "theirs").kinds())
        .containsExactly("retired");
    assertThat(merge(BASE, ours, theirs, "--resolve").text())
        .isEqualTo(ours + term(3, "trunk", "is_a: T:1 ! organ"));
  }

  @Test
  void markersSurroundTwoDefinitionsAlone() throws IOException {
    String base = obo(term(1, "organ", "def: \"A part.\" []"));
    String ours = base.replace("A part.", "A body part.");
    String theirs =
        obo(term(1, "organ", "def: \"A plant part.\" []; synonym: \"member\" EXACT []"));

    Merged merged = merge(base, ours, theirs, "--resolve");

    assertThat(merged.marked(OURS)).containsExactly("def: \"A body part.\" []");
    assertThat(merged.marked(THEIRS)).containsExactly("def: \"A plant part.\" []");
    assertThat(merged.keeping(THEIRS)).isEqualTo(theirs);
    assertThat(merge(base, ours, theirs, "--prefer", "theirs").text()).isEqualTo(theirs);
    assertThat(report(base, ours, ours.replace("body ", "body  ")).out())
        .contains("differ only in spaces");
  }

  @Test
  void theirEditArrivesInOurOrder() throws IOException {
    String theirs = BASE.replace("name: stem\n", "name: stem\ncomment: Upright.\n");

    assertThat(merge(BASE, obo(STEM, ORGAN), theirs).text())
        .isEqualTo(obo(term(2, "stem", "comment: Upright.; is_a: T:1 ! organ"), ORGAN));
  }

  @Test
  void sourcesMergeAndTwoMovesDoNot() throws IOException {
    BinaryOperator<String> version =
        (sources, parent) ->
            obo(
                term(1, "organ", "synonym: \"member\" EXACT [" + sources + "]"),
                STEM,
                term(3, "bud", "is_a: " + parent),
                LEAF,
                ROOT);

    Merged merged =
        merge(
            version.apply("", "T:2 ! stem"),
            version.apply("PMID:1", "T:9 ! leaf"),
            version.apply("PMID:2", "T:10 ! root"));

    assertThat(merged.kinds()).containsExactly("parents");
    assertThat(merged.keeping(OURS)).isEqualTo(version.apply("PMID:1, PMID:2", "T:9 ! leaf"));
    assertThat(merged.keeping(THEIRS)).isEqualTo(version.apply("PMID:1, PMID:2", "T:10 ! root"));
  }

  @Test
  void aRewordedCommentClashesWithItsDeletionAndTheSameNewTermDoesNot() throws IOException {
    String base = obo(term(1, "organ", "comment: Old."));

    Merged merged = merge(base, base.replace("Old", "New") + LEAF, obo(ORGAN, LEAF));

    assertThat(merged.kinds()).containsExactly("deleted");
    assertThat(merged.marked(OURS)).containsExactly("comment: New.");
    assertThat(merged.keeping(THEIRS)).isEqualTo(obo(ORGAN, LEAF));
  }

  @Test
  void anEmptyBaseIsAnEmptyOntology() throws IOException {
    Merged merged = merge("", BASE, obo(ORGAN, LEAF));

    assertThat(merged.text()).isEqualTo(BASE + LEAF);
    assertThat(merged.outcome().err()).isEmpty();
  }

  @Test
  void onlyTheFileThatWasNamedIsWritten() throws IOException {
    Path out = folder.resolve("out.obo");

    assertThat(report(BASE, BASE, BASE + LEAF).out()).startsWith("Merged. No new violation.");
    assertThat(report(BASE, BASE, BASE + LEAF, "--diff").out())
        .startsWith("diff --git")
        .contains("\n+name: leaf\n");
    assertThat(report(BASE, BASE, BASE + LEAF, "--out", out).exit()).isZero();
    assertThat(out).hasContent(BASE + LEAF);
    assertThat(folder.resolve("ours.obo")).hasContent(BASE);
  }

  @ParameterizedTest
  @CsvSource({
    "base.obo, would overwrite BASE",
    "theirs.obo, would overwrite THEIRS",
    "out.ttl, keeps the layout of ours"
  })
  void anUnfitOutputIsRefused(String name, String reason) {
    Outcome outcome = report(BASE, BASE + ROOT, BASE + LEAF, "--out", folder.resolve(name));

    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(reason);
    assertThat(folder.resolve("base.obo")).hasContent(BASE);
    assertThat(folder.resolve("theirs.obo")).hasContent(BASE + LEAF);
  }

  @Test
  void aSideThatCannotBeReadIsNamedWithItsLine() {
    Outcome outcome =
        report(BASE, BASE, BASE + "<<<<<<< HEAD\n=======\n>>>>>>> other\n", "--in-place");

    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("theirs.obo, line 12");
  }

  @Test
  void theVerdictSaysWhatWasNotChecked() {
    String base =
        BASE.replace("ontology: t\n", "import: http://example.org/far.owl\nontology: t\n");

    assertThat(report(base, base, base + LEAF).out().lines().findFirst().orElseThrow())
        .endsWith("Not checked: 1 import that could not be read.");
    assertThat(report(BASE, BASE, BASE + LEAF, "--time-limit", 0).out())
        .startsWith("Merged. Not checked for violations");
    assertThat(report(BASE, BASE, BASE + LEAF, "--time-limit", 0, "--json").status())
        .isEqualTo("feasible");
  }

  @Test
  void theSettingsBesideOursApply(@TempDir Path elsewhere) throws IOException {
    file("ontoevolve.yaml", "id-range: 70-79\nprofile: el\n");
    Path base = Files.writeString(elsewhere.resolve("base.obo"), BASE);
    Path ours = version("ours", BASE + LEAF);
    Path theirs = version("theirs", BASE + LEAF.replace("leaf", "thorn"));

    assertThat(run("merge", base, ours, theirs, "--resolve").out())
        .contains("is now T:70", "Profile el.", "Settings: ");
  }

  @Test
  void javaMergesAndWritesNoFileThatHasChangedSince() {
    Path base = version("base", BASE);
    Path ours = version("ours", BASE + LEAF);
    Path theirs = version("theirs", BASE + LEAF.replace("leaf", "thorn"));
    Merge resolved =
        Merge.of(
            base,
            ours,
            theirs,
            Merge.Choices.resolve(),
            Constraints.profile("obo"),
            Options.defaults());

    assertThat(Merge.of(base, ours, theirs).status()).isEqualTo(Status.CONFLICT);
    assertThat(resolved.status()).isEqualTo(Status.OPTIMAL);
    assertThat(resolved.renumbered())
        .isEqualTo(
            Map.of("http://purl.obolibrary.org/obo/T_9", "http://purl.obolibrary.org/obo/T_10"));
    resolved.writeInPlace();
    assertThat(ours).content().contains("id: T:10\nname: thorn\n");
    assertThatThrownBy(resolved::writeInPlace)
        .hasMessageContaining("has changed since it was read");
  }
}
