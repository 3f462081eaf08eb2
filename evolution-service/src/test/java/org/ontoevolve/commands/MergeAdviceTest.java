package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.merge.MergeSide;

/** What a merge tells its user, in the report and in the file. */
class MergeAdviceTest extends MergeCommands {
  private static final String ROOT = term(1, "root", "");
  private static final String A = term(2, "a", "is_a: T:1 ! root");
  private static final String B = term(3, "b", "is_a: T:1 ! root");
  private static final String MERGED = term(2, "a", "alt_id: T:3; is_a: T:1 ! root");
  private static final String EDITED = term(3, "b", "synonym: \"bee\" EXACT []; is_a: T:1 ! root");
  private static final String KID = term(7, "kid", "is_a: T:3 ! b");

  private String says(String base, String ours, String theirs) {
    return report(obo(term(1, "x", base)), obo(term(1, "x", ours)), obo(term(1, "x", theirs)))
        .out();
  }

  @Test
  void aLaterCommitFollowsItsRenumberedTerm() throws IOException {
    String teal = term(6, "teal", "is_a: T:3 ! b");
    String defined = "def: \"A pale purple.\" []; is_a: T:2 ! a";
    String base = obo(ROOT, A, B, term(6, "mauve", "is_a: T:2 ! a"));
    String ours = obo(ROOT, A, B, teal, term(7, "mauve", "is_a: T:2 ! a"));
    String theirs =
        obo(ROOT, A, B, term(6, "mauve", defined), term(9, "pale", "is_a: T:6 ! mauve"));
    String expected =
        obo(ROOT, A, B, teal, term(7, "mauve", defined), term(9, "pale", "is_a: T:7 ! mauve"));
    assertThat(report(base, ours, theirs).out()).contains("T:6 (mauve) is T:7 in ours");
    assertThat(merge(base, ours, theirs).text()).isEqualTo(expected);
    assertThat(merge(base, theirs, ours).text()).isEqualTo(expected);
  }

  @Test
  void aRenumberedTermStaysInItsRangeOrTheReportWarns() {
    file(
        "ours-idranges.owl",
        """
        Prefix: obo: <http://purl.obolibrary.org/obo/>
        Prefix: xsd: <http://www.w3.org/2001/XMLSchema#>
        Ontology: <http://example.org/ranges>
        AnnotationProperty: obo:IAO_0000597
        Datatype: xsd:integer
        Datatype: obo:r1 Annotations: obo:IAO_0000597 "first" EquivalentTo: xsd:integer[>= 10, <= 19]
        Datatype: obo:r2 Annotations: obo:IAO_0000597 "second" EquivalentTo: xsd:integer[>= 50, <= 59]
        """);
    String last = term(50, "last", "");
    for (int id : new int[] {10, 30}) {
      Outcome outcome =
          report(
              obo(ROOT, last),
              obo(ROOT, term(id, "p", ""), last),
              obo(ROOT, term(id, "q", ""), last),
              "--resolve");
      assertThat(outcome.out()).contains("is now T:" + (id == 10 ? 11 : 51));
      assertThat(outcome.err().contains("the range 50-59 of second")).isEqualTo(id == 30);
    }
  }

  @Test
  void commentsOnNewLinesGetTheMergedLabels() throws IOException {
    String alpha = term(2, "alpha", "is_a: T:1 ! root");
    String beta = term(3, "beta", "is_a: T:1 ! root");
    String ourTerm = term(6, "p", "is_a: T:3 ! b; relationship: R:1 T:3 ! part of b");
    String theirTerm = term(7, "q", "is_a: T:2 ! a; disjoint_from: T:3 ! see a");
    assertThat(
            merge(obo(ROOT, A, B), obo(ROOT, alpha, B, ourTerm), obo(ROOT, A, beta, theirTerm))
                .text())
        .isEqualTo(
            obo(
                ROOT,
                alpha,
                beta,
                ourTerm.replace(" b\n", " beta\n"),
                theirTerm.replace("! a", "! alpha")));
  }

  @Test
  void aConflictIsToldInTheWordsOfItsEdits() {
    assertThat(says("def: \"A.\" [P:1]", "def: \"B.\" [P:1]", "def: \"A.\" [P:1, P:2]"))
        .contains("ours changed the definition, and theirs its sources");
    String synonym = "synonym: \"s\" %s []";
    assertThat(
            says(
                synonym.formatted("EXACT"),
                synonym.formatted("BROAD"),
                synonym.formatted("NARROW")))
        .contains("the sides gave a synonym different scopes");
    assertThat(says("", "comment: p", "comment: q")).contains("each side gave it its own comment");
  }

  @Test
  void resolvingIsAdvisedOnlyWhereItSettlesTheConflict() {
    assertThat(report(obo(ROOT, A, B), obo(ROOT, MERGED), obo(ROOT, A, B, KID)).out())
        .contains("ours merged it into T:2 (a), and theirs newly refers to it", "with --resolve");
    assertThat(report(obo(ROOT, A, B), obo(ROOT, MERGED), obo(ROOT, A, EDITED, KID)).out())
        .contains("theirs added: T:3 (b) has_exact_synonym \"bee\"")
        .doesNotContain("--resolve", "IAO_", "base:");
  }

  @Test
  void aConflictThatIsSettledInTwoStepsIsToldOnce() {
    assertThat(
            report(
                    obo(ROOT, A, B),
                    obo(ROOT, MERGED),
                    obo(ROOT, A, EDITED, KID),
                    "--resolve",
                    "--prefer",
                    "ours")
                .out())
        .containsOnlyOnce("ours merged it")
        .contains("were redirected", "\"bee\"", "took ours, which drops these edits of theirs");
  }

  @Test
  void theNoteForGitAddsTheFlagsThatWouldHelp() {
    Object[] options = {"--path", folder.resolve("t.obo"), "--resolve"};
    assertThat(report(obo(ROOT), obo(term(1, "p", "")), obo(term(1, "q", "")), options).err())
        .contains("ONTOEVOLVE_MERGE='--resolve --prefer theirs'", "git add");
  }

  @Test
  void neighbouringLinesOfOneConflictShareTheirMarkers() throws IOException {
    String ours = obo(ROOT, term(3, "obsolete b", "is_obsolete: true"));
    Merged merged = merge(obo(ROOT, B), ours, obo(ROOT, EDITED));
    assertThat(merged.text()).containsOnlyOnce("<<<<<<<");
    assertThat(merged.keeping(MergeSide.OURS)).isEqualTo(ours);
    assertThat(merged.keeping(MergeSide.THEIRS)).isEqualTo(obo(ROOT, EDITED));
  }

  @Test
  void aSideThatCannotBeParsedPointsToTheLineMerge() {
    Outcome outcome = report(obo(ROOT), obo(ROOT, A), obo(term(1, "root", "is_a T:2")));
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("theirs.obo, line 7", "git merge-file");
  }

  @Test
  void commentsThatAnotherSyntaxKeepsOutAreNoted() {
    String triple = "<urn:a> <urn:p> <urn:b> .\n";
    Outcome outcome =
        run(
            "merge",
            file("b.nt", triple),
            file("o.nt", triple),
            file("t.ttl", "@prefix u: <urn:> .\n# why\nu:a u:p u:b, u:c .\n"),
            "--in-place");
    assertThat(outcome.err()).contains("not in one syntax", "# why");
  }

  @Test
  void aDiffSaysWhenAStatementIsOnlyRepeated() {
    String part = term(2, "a", "relationship: R:1 T:1");
    assertThat(
            run("diff", version("old", obo(ROOT, part)), version("new", obo(ROOT, part, part)))
                .out())
        .contains("Both files make the same statements");
  }
}
