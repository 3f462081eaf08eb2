package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.merge.MergeSide.OURS;
import static org.ontoevolve.internal.merge.MergeSide.THEIRS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.merge.MergeSide;

class MergeViolationsTest extends MergeCommands {
  private static final String PREFIXES =
      """
      @prefix : <http://example.org/> .
      @prefix owl: <http://www.w3.org/2002/07/owl#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      @prefix sh: <http://www.w3.org/ns/shacl#> .
      @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
      """;
  private static final String UNDER_ROOT = "is_a: T:1 ! root";
  private static final String BASE = pair(UNDER_ROOT, UNDER_ROOT);
  private static final String A_UNDER_B = pair(UNDER_ROOT + "; is_a: T:3 ! b", UNDER_ROOT);
  private static final String B_UNDER_A = pair(UNDER_ROOT, UNDER_ROOT + "; is_a: T:2 ! a");

  private static String pair(String linesOfA, String linesOfB) {
    return obo(term(1, "root", ""), term(2, "a", linesOfA), term(3, "b", linesOfB));
  }

  private String turtle(String... statements) {
    extension = "ttl";
    return PREFIXES
        + Arrays.stream(statements).map(it -> it + " .\n").collect(Collectors.joining());
  }

  private void assertEitherChoiceIsValid(Merged merged, Object... options) {
    assertThat(merged.kinds()).isNotEmpty().containsOnly("violation");
    for (MergeSide side : MergeSide.values()) {
      assertThat(validate(version("chosen", merged.keeping(side)), options).violatedConstraints())
          .as("keeping %s of%n%s", side, merged.text())
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "el", "rdfs", "owl"})
  void aCycleOfOneEdgeFromEachSideIsAConflict(String profile) throws IOException {
    Merged merged = merge(BASE, A_UNDER_B, B_UNDER_A, "--profile", profile);

    assertThat(merged.kinds()).containsExactly("violation");
    assertThat(merged.keeping(OURS)).isEqualTo(A_UNDER_B);
    assertThat(merged.keeping(THEIRS)).isEqualTo(B_UNDER_A);
    assertThat(report(BASE, A_UNDER_B, B_UNDER_A, "--profile", profile).out())
        .contains("a SubClassOf b (T:2, T:3)   <- ours", "b SubClassOf a (T:3, T:2)   <- theirs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"obo", "rdfs"})
  void thePreferredSideWinsATie(String profile) throws IOException {
    Merged tied = merge(BASE, A_UNDER_B, B_UNDER_A, "--profile", profile, "--resolve");
    Merged theirs =
        merge(BASE, A_UNDER_B, B_UNDER_A, "--profile", profile, "--resolve", "--prefer", "theirs");

    assertThat(tied.outcome().status()).isEqualTo("optimal");
    assertThat(tied.outcome().json().get("tie").getAsBoolean()).isTrue();
    assertThat(theirs.text()).isEqualTo(B_UNDER_A);
    assertThat(theirs.outcome().json().get("tie").getAsBoolean()).isFalse();
    assertThat(
            merge(BASE, A_UNDER_B, B_UNDER_A, "--profile", profile, "--resolve", "--prefer", "ours")
                .text())
        .isEqualTo(A_UNDER_B);
  }

  @Test
  void undoingAMovePutsTheTermBack() throws IOException {
    String moved = pair(UNDER_ROOT, "is_a: T:2 ! a");

    assertThat(merge(BASE, A_UNDER_B, moved).keeping(OURS)).isEqualTo(A_UNDER_B);
    assertThat(merge(BASE, A_UNDER_B, moved, "--resolve", "--prefer", "ours").text())
        .isEqualTo(A_UNDER_B);
  }

  @Test
  void aViolationThatASideHasIsNoConflictAndIsNotMended() throws IOException {
    String cycle = term(4, "c", "is_a: T:5 ! d") + term(5, "d", "is_a: T:4 ! c");

    Merged merged = merge(BASE, A_UNDER_B, B_UNDER_A + cycle, "--resolve", "--prefer", "ours");

    assertThat(merged.text()).isEqualTo(A_UNDER_B + cycle);
    assertThat(merged.outcome().json().get("oldViolations").getAsInt()).isPositive();
  }

  @Test
  void aMergedAxiomIsUndoneWithoutALockAndBeforeAnEdgeOfTheBase() throws IOException {
    String classes =
        ":A a owl:Class .\n:B a owl:Class .\n:C a owl:Class .\n:X a owl:Class .\n:X rdfs:subClassOf :A";
    String ours = turtle(classes, ":A owl:disjointWith :B");
    String theirs = turtle(classes, ":X owl:equivalentClass [ owl:intersectionOf ( :B :C ) ]");

    assertEitherChoiceIsValid(merge(turtle(classes), ours, theirs), "--profile", "el");
    assertThat(merge(turtle(classes), ours, theirs, "--resolve", "--prefer", "ours").text())
        .isEqualTo(ours);
  }

  @Test
  void protectionsLeadToTheBaseAndThenToAConflict() throws IOException {
    String base = turtle(":C rdfs:subClassOf :A");
    String ours = turtle(":C rdfs:subClassOf :A", ":A rdfs:subClassOf :B");
    String theirs = turtle(":C rdfs:subClassOf :A", ":B rdfs:subClassOf :C");
    Object[] both = {"--profile", "el", "--resolve", "--protect", ":A", "--protect", ":B"};

    assertThat(merge(base, ours, theirs, both).text())
        .contains(":A rdfs:subClassOf :B", ":B rdfs:subClassOf :C")
        .doesNotContain(":C rdfs:subClassOf :A");
    assertEitherChoiceIsValid(
        merge(base, ours, theirs, both, "--protect", ":C"), "--profile", "el");
  }

  @Test
  void twoDeletionsClashAndOneIsPutBack() throws IOException {
    String shape =
        ":S a sh:NodeShape ; sh:targetClass :Book ; sh:property [ sh:path :author ; sh:minCount 1 ]";
    Object[] shapes = {"--shapes", file("shapes.ttl", turtle(shape))};
    String base = turtle(":b a :Book", ":b :author :ann", ":b :author :bob");
    String ours = turtle(":b a :Book", ":b :author :ann");
    String theirs = turtle(":b a :Book", ":b :author :bob");

    assertEitherChoiceIsValid(merge(base, ours, theirs, shapes), shapes);
    assertThat(merge(base, ours, theirs, shapes, "--resolve", "--prefer", "ours").text())
        .isEqualTo(ours);
  }

  @Test
  void ownConstraintsAreMendedByPuttingAValueBack() throws IOException {
    Path rules = ded("constraint led: :Team(T) -> exists M: :leads(M,T).");
    String base = turtle(":t a :Team", ":ann :leads :t", ":bob :leads :t");
    String ours = turtle(":t a :Team", ":ann :leads :t");
    String theirs = turtle(":t a :Team", ":bob :leads :t");

    for (String profile : List.of("rdfs", "el")) {
      Object[] options = {"--profile", profile, "--constraints", rules};
      assertEitherChoiceIsValid(merge(base, ours, theirs, options), options);
      assertThat(merge(base, ours, theirs, options, "--resolve", "--prefer", "ours").text())
          .isEqualToIgnoringNewLines(ours);
    }
  }

  @Test
  void anAxiomThatAFactProfileCompilesIsAmongTheClashingEdits() throws IOException {
    String base = ":A a owl:Class .\n:B a owl:Class .\n:x a :A";
    String ours = turtle(base, ":A owl:disjointWith :B");

    Merged merged = merge(turtle(base), ours, turtle(base, ":x a :B"), "--profile", "owl");

    assertEitherChoiceIsValid(merged, "--profile", "owl");
    assertThat(merged.keeping(OURS)).isEqualTo(ours);
  }

  @Test
  void bothDirectionsOfAThesaurusEdgeGoTogether() throws IOException {
    String concepts = ":a a skos:Concept .\n:b a skos:Concept";
    String ours = turtle(concepts, ":a skos:broader :b", ":b skos:narrower :a");
    String theirs = turtle(concepts, ":b skos:broader :a", ":a skos:narrower :b");

    assertEitherChoiceIsValid(merge(turtle(concepts), ours, theirs), "--profile", "skos");
    assertThat(merge(turtle(concepts), ours, theirs, "--resolve", "--prefer", "ours").text())
        .isEqualTo(ours);
  }

  @Test
  void twoNewTermsWithOneLabelClashAsWholeTerms() throws IOException {
    String ours = BASE + term(4, "leaf", UNDER_ROOT);
    String theirs = BASE + term(5, "leaf", UNDER_ROOT);

    Merged merged = merge(BASE, ours, theirs);

    assertThat(merged.keeping(OURS)).isEqualTo(ours);
    assertThat(merged.keeping(THEIRS)).isEqualTo(theirs);
  }
}
