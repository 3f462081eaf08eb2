package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What refusals and warnings under el and obo tell an editor, and that it is true. */
class StatementRefusalsTest extends Commands {
  private static final String TERMS =
      stanza(1, "root")
          + stanza(2, "mid", "is_a: EX:0000001")
          + stanza(3, "leaf", "is_a: EX:0000002")
          + stanza(4, "x", "intersection_of: EX:0000001", "intersection_of: part_of EX:0000003")
          + stanza(5, "y", "intersection_of: EX:0000001", "intersection_of: part_of EX:0000002")
          + stanza(6, "old", "is_obsolete: true", "replaced_by: EX:0000001")
          + stanza(7, "kid", "is_a: EX:0000004")
          + "\n[Typedef]\nid: part_of\nname: part_of\nxref: BFO:0000050\n";

  private static String stanza(int number, String name, String... lines) {
    return "\n[Term]\nid: EX:%07d\nname: %s\n%s\n"
        .formatted(number, name, String.join("\n", lines));
  }

  private Path obo(String stanzas) throws IOException {
    return Files.writeString(rdf("kb.obo", ""), "format-version: 1.2\nontology: ex\n" + stanzas);
  }

  private String evolve(String kgcl, String... options) throws IOException {
    Path change = Files.writeString(rdf("change.kgcl", ""), kgcl);
    List<Object> words =
        new ArrayList<>(List.of("evolve", obo(TERMS), "--profile", "obo", "--change", change));
    words.addAll(List.of(options));
    Outcome outcome = run(words.toArray());
    return outcome.out() + outcome.err();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rename 'mid' to 'kid' | Choose another label | the whole term EX:0000007 (kid)
          obsolete 'mid' | with replacement | y EquivalentTo
          create edge 'leaf' is_a 'old' | Use EX:0000001 (root) | EX:0000006 (old)
          change logical definition of 'x' to 'root' and ('part_of' some 'mid') | apart | y EquivalentTo
          """)
  void aRefusalGivesTheGentleWayAndThenExactlyTheLocksThatSuffice(
      String kgcl, String gentle, String loss) throws IOException {
    String refusal = evolve(kgcl);
    assertThat(refusal)
        .containsSubsequence("Refused", gentle, "--allow", "That would delete " + loss);
    Matcher named = Pattern.compile("--allow ([a-z,]+)").matcher(refusal);
    assertThat(named.find()).isTrue();
    assertThat(evolve(kgcl, "--allow", named.group(1))).contains("proven minimal");
    List<String> locks = List.of(named.group(1).split(","));
    for (String lock : locks.size() > 1 ? locks : List.<String>of()) {
      assertThat(evolve(kgcl, "--allow", lock)).contains("Refused", named.group());
    }
  }

  @Test
  void aRefusalAlsoNamesTheLevelThatTheLockedEditNeeds() throws IOException {
    assertThat(evolve("obsolete 'mid'", "--max-level", "15"))
        .contains("with --allow axioms, and with --max-level 23.");
    assertThat(evolve("obsolete 'mid'", "--max-level", "15", "--allow", "axioms"))
        .contains("would have no parent left", "would lose");
  }

  @Test
  void aDeletedTermIsExplainedByTheFirstCause() throws IOException {
    assertThat(evolve("rename 'mid' to 'kid'", "--allow", "all"))
        .contains("must not share a label")
        .doesNotContain("missing_label");
  }

  @Test
  void aTermWithoutAPlaceIsOfferedAGenus() throws IOException {
    assertThat(evolve("obsolete 'mid'", "--allow", "axioms"))
        .contains(
            "(y) has no parent left, without its logical definition. Consider EX:0000001 (root)");
    assertThat(evolve("obsolete 'x'"))
        .contains(
            "(kid) has no parent left. Consider EX:0000001 (root) as a parent, the genus of EX:0000004 (x).");
  }

  @Test
  void theFieldParentlessHasATermThatOnlyItsDefinitionPlaced() throws IOException {
    assertThat(evolve("obsolete 'mid'", "--allow", "axioms", "--json"))
        .containsPattern("\"parentless\":\\s*\\[[^]]*EX_0000005");
  }

  @Test
  void aRefusalNamesTheProtectionToLift() {
    Path kb = rdf("kb.ttl", ":A owl:disjointWith :B . :x < :A .");

    assertThat(
            run(
                    "evolve",
                    kb,
                    "--profile",
                    "el",
                    "--add",
                    ":x rdfs:subClassOf :B",
                    "--protect",
                    ":x")
                .out())
        .containsSubsequence(
            "ruled out by a protection",
            "It would go through without the protection of :x.",
            ":x would be unsatisfiable");
  }

  @Test
  void aRefusalNamesEachProtectionThatCoversTheStatement() {
    Path kb = rdf("kb.ttl", ":A owl:disjointWith :B . :x < :A .");

    assertThat(
            run(
                    "evolve",
                    kb,
                    "--profile",
                    "el",
                    "--add",
                    ":x rdfs:subClassOf :B",
                    "--protect",
                    ":x",
                    "--protect",
                    ":x rdfs:subClassOf :A")
                .out())
        .containsPattern("without the protection of :x.* and :x");
  }

  @Test
  void anInconsistentOntologyIsRefusedWithItsCause() {
    Path kb = rdf("kb.ttl", ":A owl:disjointWith :B . :i a :A , :B .");

    assertThat(run("evolve", kb, "--profile", "el", "--add", ":C rdfs:subClassOf :B").out())
        .containsSubsequence(
            "inconsistent already", "Repair it first", "What is wrong", ":A DisjointWith :B");
  }

  @Test
  void onlyTheWarningsThatTheChangeBringsAreListed() throws IOException {
    assertThat(evolve("create class EX:0000009 'bud'"))
        .containsSubsequence("New warnings", "[missing_definition]", "EX:0000009 (bud)")
        .contains("[missing_superclass]")
        .doesNotContain("(root)");
  }

  @Test
  void aDeclarationThatAnOboFileLacksIsNotListed() throws IOException {
    assertThat(evolve("add comment 'c' to 'x'\nobsolete 'kid' with alternative 'y'"))
        .contains("In the file")
        .doesNotContain("AnnotationProperty");
  }

  @Test
  void aListThatWasCutShortIsNotCalledComplete() throws IOException {
    String many =
        IntStream.range(0, 20)
            .mapToObj(i -> "add synonym 's" + i + "' to 'x'\n")
            .collect(Collectors.joining());
    assertThat(evolve(many)).contains("--full lists all").doesNotContain("as listed above");
  }

  @Test
  void aTimeoutPromisesNothing() throws IOException {
    assertThat(evolve("obsolete 'mid'", "--time-limit", "0.001"))
        .containsPattern("Out of time|time limit came")
        .doesNotContain("--allow", "proven");
  }

  @Test
  void repeatedIdentifiersComeFirstAndViolationsReadAsRequirements() throws IOException {
    assertThat(run("validate", obo(TERMS + stanza(2, "other")), "--profile", "obo").out())
        .containsSubsequence("[duplicate_id]", "other findings may follow", "must have one label")
        .contains("The ontology must have a title");
  }

  @Test
  void aSynonymMayBeAddedAndALabelInsideItsIdentifierIsShown() throws IOException {
    assertThat(
            evolve(
                "add exact synonym 'ex' to 'x'\nadd synonym 'why' for 'y'\ncreate edge 'x' is_a 'mid'"))
        .contains(
            "+ EX:0000004 (x) ", "\"ex\"", "\"why\"", "x SubClassOf mid (EX:0000004, EX:0000002)");
  }

  @Test
  void anOrderingWithAnEditOfAnotherProfileIsWarnedOf() throws IOException {
    Path levels = Files.writeString(rdf("my.levels", ""), "3 -subClassOf\n");

    assertThat(evolve("obsolete 'kid'", "--ordering", levels.toString()))
        .contains("line 1: -subClassOf has no effect", "write -edge");
  }
}
