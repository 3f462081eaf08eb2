package org.ontoevolve.internal.mergetext;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.mergetext.MergeKit.converted;
import static org.ontoevolve.internal.mergetext.MergeKit.version;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ontoevolve.internal.inplace.FileEditor;
import org.ontoevolve.internal.merge.MergeChoices;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.testing.RandomChanges;

/** The same edits, made in OBO and saved in each syntax. */
class MergedTextSituationsTest {
  private static final String BASE =
      """
      format-version: 1.2
      ontology: t

      [Term]
      id: T:1
      name: plant
      def: "A living thing." [PMID:1]
      synonym: "herb" EXACT [PMID:5]

      [Term]
      id: T:2
      name: stem
      comment: It bears leaves.
      is_a: T:1

      [Term]
      id: T:3
      name: root
      is_a: T:1
      """;

  static List<Syntax> spliced() {
    return List.of(
        Syntax.OBO,
        Syntax.TURTLE,
        Syntax.TRIG,
        Syntax.RDFXML,
        Syntax.NTRIPLES,
        Syntax.NQUADS,
        Syntax.FUNCTIONAL,
        Syntax.MANCHESTER);
  }

  private static String term(int number, String name, int parent) {
    return "\n[Term]\nid: T:%d\nname: %s\nis_a: T:%d\n".formatted(number, name, parent);
  }

  private static MergeKit merged(Syntax syntax, String ours, String theirs, MergeChoices choices) {
    MergeKit kit =
        MergeKit.merged(
            syntax,
            converted(BASE, syntax),
            converted(ours, syntax),
            converted(theirs, syntax),
            choices);
    if (spliced().contains(syntax)) {
      assertThat(kit.result.notes()).isEmpty();
    }
    return kit;
  }

  @ParameterizedTest
  @MethodSource("spliced")
  void theBlocksOfAFileJoinToItsText(Syntax syntax) {
    String text = converted(BASE, syntax) + "\n\n";
    OutlinedText outlined = OutlinedText.of(text, ItemSyntax.of(syntax, Map.of()));
    assertThat(outlined.blocks().values().stream().map(TextBlock::text).collect(joining()))
        .isEqualTo(text);
  }

  @ParameterizedTest
  @MethodSource("spliced")
  void twoTermsAddedAtTheEndBothAppearInOrder(Syntax syntax) {
    String leaf = term(4, "leaf", 1);
    String bud = term(5, "bud", 2);
    String both = converted(BASE + leaf + bud, syntax);
    assertThat(merged(syntax, BASE + leaf, BASE + bud, MergeChoices.NONE).text()).isEqualTo(both);
    assertThat(merged(syntax, BASE + bud, BASE + leaf, MergeChoices.NONE).text()).isEqualTo(both);
  }

  @ParameterizedTest
  @EnumSource
  void markersStandAroundTheDefinitionAndNotTheSynonym(Syntax syntax) {
    String theirs =
        BASE.replace(
            "A living thing.\" [PMID:1]", "Green.\" [PMID:1]\nsynonym: \"flora\" EXACT []");
    MergeKit kit =
        merged(syntax, BASE.replace("A living thing.", "Alive."), theirs, MergeChoices.NONE);
    assertThat(kit.text()).contains("flora");
    assertThat(String.join("", kit.hunks())).contains("Alive.", "Green.").doesNotContain("flora");
  }

  @ParameterizedTest
  @MethodSource("spliced")
  void collidingTermsStandWholeBetweenMarkers(Syntax syntax) {
    MergeKit kit =
        merged(
            syntax, BASE + term(4, "leaf", 1), BASE + term(4, "root hair", 3), MergeChoices.NONE);
    assertThat(String.join("", kit.hunks())).contains("leaf", "root hair").doesNotContain("stem");
  }

  @ParameterizedTest
  @MethodSource("spliced")
  void aRenumberedTermStandsWhereItsIdentifierBelongs(Syntax syntax) {
    String ours = BASE + term(4, "leaf", 1) + term(6, "bud", 1);
    String theirs = BASE + term(4, "root hair", 3) + term(5, "tip", 4);
    MergeKit kit = merged(syntax, ours, theirs, MergeChoices.NONE.resolving());
    String expected =
        BASE + term(4, "leaf", 1) + term(5, "tip", 7) + term(6, "bud", 1) + term(7, "root hair", 3);
    assertThat(kit.text()).isEqualToNormalizingWhitespace(converted(expected, syntax));
  }

  @ParameterizedTest
  @MethodSource("spliced")
  void aSynonymStandsOnceWithTheSourcesOfBoth(Syntax syntax) {
    MergeKit kit =
        merged(
            syntax,
            BASE.replace("PMID:5", "PMID:5, PMID:6"),
            BASE.replace("PMID:5", "PMID:5, PMID:7"),
            MergeChoices.NONE);
    assertThat(kit.text()).containsOnlyOnce("PMID:5").contains("PMID:6", "PMID:7");
  }

  @ParameterizedTest
  @MethodSource("spliced")
  void aDeletionIsASideWithoutTheStatement(Syntax syntax) {
    String reworded = BASE.replace("bears leaves", "bears buds") + term(4, "leaf", 1);
    String deleted = BASE.replace("comment: It bears leaves.\n", "") + term(4, "leaf", 1);
    for (MergeKit kit :
        List.of(
            merged(syntax, reworded, deleted, MergeChoices.NONE),
            merged(syntax, deleted, reworded, MergeChoices.NONE))) {
      assertThat(kit.hunks()).singleElement().asString().containsOnlyOnce("bears buds");
      assertThat(kit.text()).containsOnlyOnce("bears");
    }
  }

  @ParameterizedTest
  @EnumSource
  void anUnchangedSideGivesTheOtherByteForByte(Syntax syntax) {
    String base = converted(BASE, syntax);
    String edited = "\uFEFF" + converted(BASE + term(4, "leaf", 1), syntax).replace("\n", "\r\n");
    assertThat(MergeKit.merged(syntax, base, base, edited).text()).isEqualTo(edited);
    assertThat(MergeKit.merged(syntax, base, edited, base).text()).isEqualTo(edited);
  }

  @ParameterizedTest
  @MethodSource("spliced")
  void theirEditInAnotherSyntaxLandsInOurs(Syntax syntax) {
    String ours = converted(BASE + term(4, "leaf", 1), syntax);
    Syntax other = syntax == Syntax.TURTLE ? Syntax.RDFXML : Syntax.TURTLE;
    FileVersion theirs =
        version(other, converted(BASE.replace("bears leaves", "bears buds"), other));
    MergeKit kit =
        new MergeKit(
            version(syntax, converted(BASE, syntax)),
            version(syntax, ours),
            theirs,
            MergeChoices.NONE);
    assertThat(kit.checked().text()).isEqualTo(ours.replace("bears leaves", "bears buds"));
  }

  @ParameterizedTest
  @MethodSource("spliced")
  void randomEditsMergeToTheirStatements(Syntax syntax) {
    StringBuilder obo = new StringBuilder(BASE);
    for (int number = 4; number < Integer.getInteger("terms", 9); number++) {
      obo.append(term(number, "part " + number, number / 2));
    }
    FileVersion base = version(syntax, converted(obo.toString(), syntax));
    for (int seed = 0; seed < Integer.getInteger("seeds", 3); seed++) {
      FileVersion ours = edited(base, 2L * seed);
      FileVersion theirs = edited(base, 2L * seed + 1);
      try {
        new MergeKit(
                base,
                ours,
                theirs,
                seed % 3 == 2 ? MergeChoices.NONE.resolving() : MergeChoices.NONE)
            .checked();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("Seed " + seed + ": " + e.getMessage(), e);
      }
    }
  }

  static FileVersion edited(FileVersion base, long seed) {
    RandomChanges changes = new RandomChanges(seed * 7919, base.syntax());
    FileVersion file = base;
    for (int step = 0; step < 3; step++) {
      Document before = file.document();
      Patch patch = changes.next(before);
      byte[] bytes =
          new FileEditor("file", file.bytes(), base.syntax(), new FileChange(before, patch))
              .edit()
              .bytes();
      file = version(base.syntax(), new String(bytes, UTF_8));
    }
    return file;
  }
}
