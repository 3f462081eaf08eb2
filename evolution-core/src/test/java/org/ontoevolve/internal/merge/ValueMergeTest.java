package org.ontoevolve.internal.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.merge.MergeCase.obo;
import static org.ontoevolve.internal.merge.MergeCase.trig;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.merge.ConflictKind.ChangedAndDeleted;
import org.ontoevolve.internal.merge.ConflictKind.DifferentParents;
import org.ontoevolve.internal.merge.ConflictKind.DifferentValues;

/** What two sides do to the values, parents and annotations of one term. */
class ValueMergeTest {
  private static final String TERMS = "T:2 | name: p | T:3 | name: q | T:4 | name: r | T:1 |";

  private static MergeCase term(String base, String ours, String theirs) {
    return obo(TERMS + base, TERMS + ours, TERMS + theirs);
  }

  @Test
  void termsThatEachSideAddsAreBothKept() {
    term("", "T:8 | is_a: T:1", "T:9 | is_a: T:1")
        .mergesTo(TERMS + "T:8 | is_a: T:1 | T:9 | is_a: T:1");
  }

  @Test
  void aSideThatOnlySpellsItsAxiomsOtherwiseHasChangedNothing() {
    String base =
        ":a owl:disjointWith :b; owl:equivalentClass [owl:intersectionOf (:c :d)] . :c a owl:Class .";
    trig(
            base,
            ":c a owl:Class . :b owl:disjointWith :a . :a owl:equivalentClass [owl:intersectionOf (:d :c)] .",
            ":c a owl:Class; rdfs:label 'c' .")
        .mergesTo(":c a owl:Class; rdfs:label 'c' .");
  }

  @Test
  void onlyTheDefinitionIsInConflictAndTheSynonymMerges() {
    String synonym = "| synonym: \"s\" EXACT []";
    MergeCase merge =
        term("def: \"old\" [A:1]", "def: \"ours\" [A:1]", "def: \"theirs\" [A:1]" + synonym);
    String theirs = TERMS + "def: \"theirs\" [A:1]" + synonym;
    MergeConflict conflict =
        merge.conflicts(DifferentValues.class, TERMS + "def: \"ours\" [A:1]" + synonym, theirs);
    assertThat(List.of(conflict.base(), conflict.ours(), conflict.theirs()))
        .allMatch(it -> it.size() == 1);
    MergeChoices preferring = MergeChoices.NONE.preferring(MergeSide.THEIRS);
    merge.gives(preferring, theirs);
    assertThat(merge.merge(preferring).openConflicts()).isEmpty();
    assertThat(merge.merge(MergeChoices.NONE.resolving()).openConflicts()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ''; name: a; name: b
          ''; comment: a; comment: b
          ''; namespace: a; namespace: b
          ''; intersection_of: T:2 | intersection_of: R:1 T:3; intersection_of: T:2 | intersection_of: R:1 T:4
          is_obsolete: true; is_obsolete: true | replaced_by: T:2; is_obsolete: true | replaced_by: T:3
          synonym: "a" EXACT []; synonym: "b" EXACT []; synonym: "c" EXACT []
          synonym: "a" EXACT []; synonym: "a" BROAD []; synonym: "a" NARROW []
          """)
  void differentValuesWhereThereMayBeOneAreAConflict(String base, String ours, String theirs) {
    String all =
        "T:7 | synonym: \"x\" EXACT [] | synonym: \"y\" BROAD [] | synonym: \"z\" NARROW [] |"
            + TERMS;
    obo(all + base, all + ours, all + theirs)
        .conflicts(DifferentValues.class, all + ours, all + theirs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "" | :a skos:prefLabel 'x'@en . | :a skos:prefLabel 'y'@en .
          :a rdfs:label 'x' . | :a rdfs:label 'x'@en . | :a rdfs:label 'y' .
          "" | :a :mother :b . | :a :mother :c .
          :a :age 1 . | :a :age 2 . | :a :age 3 .
          :a :boss :b . | :a :boss :c . | :a :boss :d .
          :a :steps (1 2) . | :a :steps (2 1) . | :a :steps (1 2 3) .
          :a :home [:zip 1; :town 'x'] . | :a :home [:zip 2; :town 'x'] . | :a :home [:zip 3; :town 'x'] .
          :g {:a rdfs:label 'x'} | :g {:a rdfs:label 'y'} | :g {:a rdfs:label 'z'}
          """)
  void soAreTheyInPlainRdf(String base, String ours, String theirs) {
    String all = ":mother a owl:FunctionalProperty . ";
    trig(all + base, all + ours, all + theirs)
        .conflicts(DifferentValues.class, all + ours, all + theirs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "" | :a rdfs:label 'x'@en . | :a rdfs:label 'y'@de . | :a rdfs:label 'x'@en, 'y'@de .
          "" | :a rdfs:comment 'x' . | :a rdfs:comment 'y' . | :a rdfs:comment 'x', 'y' .
          :a rdfs:label 'x', 'y' . | :a rdfs:label 'v', 'y' . | :a rdfs:label 'x', 'w' . | :a rdfs:label 'v', 'w' .
          :a skos:altLabel 'leaf' . | :a skos:altLabel 'frond' . | "" | :a skos:altLabel 'frond' .
          :a rdfs:seeAlso :b . | :a rdfs:seeAlso :c . | :a rdfs:seeAlso :d . | :a rdfs:seeAlso :c, :d .
          :a skos:broader :b . | :a skos:broader :c . | "" | :a skos:broader :c .
          :a skos:broader :b . | :a skos:broader :c, :d . | :a skos:broader :c, :e . | :a skos:broader :c, :d, :e .
          :a skos:broader :b . | :a skos:broader :b, :c . | :a skos:broader :d . | :a skos:broader :c, :d .
          :g {:a :p 1} | :g {:a :p 2} | :g {:a :p 1} :h {:a :p 1} | :g {:a :p 2} :h {:a :p 1}
          :a :home [:zip 1; :at [:x 1; :y 1]] . | :a :home [:zip 1; :at [:x 2; :y 1]] . | :a :home [:zip 1; :at [:x 1; :y 2]; :on (1 2)] . | :a :home [:zip 1; :at [:x 2; :y 2]; :on (1 2)] .
          :a :home [:zip 1; :on (1 2)] . | :a :home [:zip 2; :on (1 2)] . | :a :home [:zip 1] . | :a :home [:zip 2] .
          "" | :a :home [:zip 1] . | :a :home [:zip 1] . :b :home [:zip 1] . | :a :home [:zip 1] . :b :home [:zip 1] .
          """)
  void everythingElseMerges(String base, String ours, String theirs, String merged) {
    trig(base, ours, theirs).mergesTo(merged);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [A:1]; [A:1, B:1]; [A:1, C:1]; [A:1, B:1, C:1]
          []; [B:1]; [C:1]; [B:1, C:1]
          [A:1]; []; [A:1, C:1 "note"]; [C:1 "note"]
          [A:1, B:1]; [A:1]; [B:1]; []
          [A:1, B:1]; [A:1, C:1]; [A:1, B:1, C:1]; [A:1, C:1]
          [A:1]; [A:1] | synonym: "s" EXACT [B:1]; [A:1, C:1]; [A:1, C:1] | synonym: "s" EXACT [B:1]
          """)
  void theSourcesOfASynonymMergeOneByOne(String base, String ours, String theirs, String merged) {
    String all = "T:7 | xref: X:1 |" + TERMS + "synonym: \"s\" EXACT ";
    obo(all + base, all + ours, all + theirs).mergesTo(all + merged);
  }

  @Test
  void anEdgeThatBothAddIsThereOnceWithTheAnnotationsOfBoth() {
    String edge = "relationship: R:1 T:2 ";
    term("", edge + "{source=\"a\"}", edge + "{source=\"b\"}")
        .mergesTo(TERMS + edge + "{source=\"a\", source=\"b\"}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"is_a: ", "relationship: R:1 "})
  void movesFromOneParentToDifferentOnesAreAConflict(String edge) {
    term(edge + "T:2", edge + "T:3", edge + "T:4")
        .conflicts(DifferentParents.class, TERMS + edge + "T:3", TERMS + edge + "T:4");
  }

  @Test
  void aMoveInAThesaurusIsOneConflictWithBothDirections() {
    UnaryOperator<String> under =
        it -> ":a skos:broader %s . %s skos:narrower :a .".formatted(it, it);
    trig(under.apply(":p"), under.apply(":q"), under.apply(":r"))
        .conflicts(DifferentParents.class, under.apply(":q"), under.apply(":r"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          comment: old; comment: something else
          synonym: "colour" EXACT []; synonym: "color" EXACT []
          synonym: "s" EXACT [A:1]; synonym: "s" EXACT [A:1, B:1]
          is_a: T:2; is_a: T:2 {source="a"}
          intersection_of: T:2 | intersection_of: T:3; intersection_of: T:2 | intersection_of: T:4
          """)
  void aChangeOfWhatTheOtherDeletesIsAConflictAndTheSameNewTermIsNone(String base, String changed) {
    String all =
        "T:7 | comment: c | synonym: \"x\" EXACT [X:1] | is_a: T:2 {source=\"x\"} |" + TERMS;
    String same = "| T:9 | name: new";
    MergeConflict conflict =
        obo(all + base, all + changed + same, all + "name: one" + same)
            .conflicts(
                ChangedAndDeleted.class,
                all + "name: one |" + changed + same,
                all + "name: one" + same);
    assertThat(conflict.kind()).isEqualTo(new ChangedAndDeleted(MergeSide.THEIRS));
  }

  @Test
  void aSourceForADefinitionThatTheOtherRewordsNeverGivesTwoDefinitions() {
    String ours = "def: \"old\" [A:1, B:1]";
    term("def: \"old\" [A:1]", ours, "def: \"new\" [A:1]")
        .conflicts(ChangedAndDeleted.class, TERMS + ours, TERMS + "def: \"new\" [A:1]");
  }

  @Test
  void anEditWithinBlankDataThatTheOtherDeletesIsOneConflict() {
    String edited = ":a :n 1; :home [:zip 1; :at [:x 1; :y 2]] .";
    MergeConflict conflict =
        trig(":a :n 1; :home [:zip 1; :at [:x 1]] .", edited, ":a :n 1 .")
            .conflicts(ChangedAndDeleted.class, edited, ":a :n 1 .");
    assertThat(conflict.term().getURI()).endsWith("/a");
  }

  @Test
  void theLaterHeaderIsTakenWithWhoeverSavedIt() {
    String ours = "date: 02:01:2022 09:00 | saved-by: ann | data-version: 4.1.9";
    MergeCase merge =
        obo(
            "date: 01:01:2021 09:00 | saved-by: ann | data-version: 4.1.8",
            ours,
            "date: 30:12:2021 09:00 | saved-by: bob | data-version: 4.1.10");
    merge.mergesTo(ours.replace("4.1.9", "4.1.10"));
    assertThat(merge.merge(MergeChoices.NONE).headerChoices())
        .extracting(MergedStatements.HeaderChoice::taken)
        .containsExactly(MergeSide.OURS, MergeSide.THEIRS, MergeSide.OURS);
  }

  @ParameterizedTest
  @CsvSource({
    "dct:modified, 2024-03-01T10:00:00+02:00, 2024-03-01T09:00:00Z",
    "dct:modified, 2024-03-01, 2024-03-01T00:01",
    "owl:versionInfo, 2.0-rc1, 2.0",
    "owl:versionInfo, v1.9, 1.10",
    "owl:versionInfo, 1.2, 1.2.1"
  })
  void datesAreComparedByTimeAndVersionsByNumber(String property, String earlier, String later) {
    UnaryOperator<String> header =
        value -> "[] a owl:Ontology; %s '%s' .".formatted(property, value);
    trig(header.apply("0"), header.apply(earlier), header.apply(later))
        .mergesTo(header.apply(later));
  }

  @Test
  void remarksInTheHeaderAreNoSingleValue() {
    obo("", "remark: a", "remark: b").mergesTo("remark: a | remark: b");
  }
}
