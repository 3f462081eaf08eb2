package org.ontoevolve.internal.statementded;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.statement.Justification;

class OboProfileTest {
  private static String partOf(String whole) {
    return " rdfs:subClassOf [ a owl:Restriction; owl:onProperty obo:BFO_0000050; owl:someValuesFrom "
        + whole
        + " ] .";
  }

  @Test
  void aCycleThroughIsAAndPartOfIsOneViolationWithItsEdgesAsPremises() {
    CheckedTurtle kb =
        CheckedTurtle.underObo(
            ":a" + partOf(":b") + ":b rdfs:subClassOf :c . :c rdfs:subClassOf :top .");
    assertThat(kb.violations()).isEmpty();
    kb.edit("", ":c rdfs:subClassOf :a .");
    assertThat(kb.violations()).containsExactly("hierarchy_cycle a b c");
    assertThat(CheckedTurtle.texts(kb.justifications().get(0).premises()))
        .containsExactly("a subClassOf []", "b subClassOf c", "c subClassOf a");
    assertThat(kb.edit(":b rdfs:subClassOf :c .", "").violations()).isEmpty();
  }

  @Test
  void aFilesOwnPartOfCountsTooAndOnlyItsEdgesArePremises() {
    CheckedTurtle kb =
        CheckedTurtle.underObo(
            ":part_of oio:id 'part_of' . :b rdfs:subClassOf :a . :a"
                + partOf(":b").replace("obo:BFO_0000050", ":part_of"));
    assertThat(CheckedTurtle.texts(kb.justifications().get(0).premises()))
        .containsExactly("a subClassOf []", "b subClassOf a");
  }

  @Test
  void aVeryLongCycleIsOneViolation() {
    String chain =
        IntStream.range(0, 5000)
            .mapToObj(i -> ":c%d rdfs:subClassOf :c%d .\n".formatted(i, (i + 1) % 5000))
            .collect(Collectors.joining());
    assertThat(CheckedTurtle.underObo(chain).violations()).hasSize(1);
  }

  @Test
  void anEdgeToAnObsoleteTermNamesItsReplacement() {
    CheckedTurtle kb =
        CheckedTurtle.underObo(
                ":old owl:deprecated true; obo:IAO_0100001 'PO:1' . obo:PO_1 rdfs:label 'leaf' .")
            .edit("", ":new rdfs:subClassOf :old .");
    assertThat(kb.violations()).containsExactly("deprecated_reference new old");
    assertThat(kb.justifications().get(0).description()).endsWith("is replaced by 'leaf' (PO:1).");
  }

  @Test
  void aSharedLabelIsOneViolationInWhicheverOrderItArises() {
    String first = ":a rdfs:label 'leaf' .";
    String second = ":b rdfs:label 'leaf'@en .";
    assertThat(CheckedTurtle.underObo(first).edit("", second).violations())
        .isEqualTo(CheckedTurtle.underObo(second).edit("", first).violations())
        .containsExactly("duplicate_label a leaf en b");
  }

  @Test
  void creatingObsoletingAndMergingInTheUsualWayPass() {
    CheckedTurtle kb =
        CheckedTurtle.underObo(":b a owl:Class; rdfs:label 'b'; obo:IAO_0000115 'B.' .");
    assertThat(
            kb.edit(
                    "",
                    ":a a owl:Class; rdfs:label 'a'; rdfs:subClassOf :b; obo:IAO_0000115 'A.' .")
                .violations())
        .isEmpty();
    kb.edit(
        ":a rdfs:label 'a'; rdfs:subClassOf :b .",
        ":a rdfs:label 'obsolete a'; owl:deprecated true; obo:IAO_0100001 :b . :b oio:hasExactSynonym 'a' .");
    assertThat(kb.violations()).isEmpty();
    assertThat(kb.edit(":a rdfs:label 'obsolete a' .", "").violations()).isEmpty();
  }

  @Test
  void aLostLabelCanOnlyBePutBack() {
    CheckedTurtle kb =
        CheckedTurtle.underObo(":a a owl:Class; rdfs:label 'a'; rdfs:subClassOf :b .")
            .edit(":a rdfs:label 'a' .", "");
    Justification why = kb.justifications().get(0);
    assertThat(CheckedTurtle.texts(why.premises())).containsExactly("a type Class");
    assertThat(why.remedies()).containsExactly(CheckedTurtle.triples(":a rdfs:label 'a' ."));
  }

  @Test
  void onlyFaultsWithAStatementOfTheEditorsCount() {
    CheckedTurtle kb =
        new CheckedTurtle(
            DedSet.obo(),
            "",
            ":o a owl:Ontology . :x rdfs:label 'l'; rdfs:subClassOf :x . :y rdfs:label 'l' .");
    assertThat(kb.violations()).isEmpty();
    assertThat(kb.edit("", ":a rdfs:label 'l' .").violations())
        .containsExactly("duplicate_label a l en x", "duplicate_label a l en y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      deprecated_reference | :o owl:deprecated true . :a owl:equivalentClass [ owl:intersectionOf (:b [ owl:onProperty :r; owl:someValuesFrom :o ]) ] .
      deprecated_reference | :o owl:deprecated true . [] a owl:AllDisjointClasses; owl:members (:a :b :o) .
      deprecated_reference | :o owl:deprecated true . :a rdfs:subClassOf [ owl:onProperty :o; owl:someValuesFrom :b ] .
      deprecated_with_axiom | :o owl:deprecated true; rdfs:subClassOf :a, oio:ObsoleteClass .
      deprecated_property_reference | :p a owl:AnnotationProperty; owl:deprecated true . :a :p 'x' .
      deprecated_boolean_datatype | :o owl:deprecated 'true' .
      duplicate_definition | :a obo:IAO_0000115 'D' . :b obo:IAO_0000115 'D' .
      multiple_labels | :a rdfs:label 'x', 'y' .
      multiple_definitions | :a obo:IAO_0000115 'D', 'E' .
      multiple_equivalent_class_definitions | :a owl:equivalentClass [ owl:intersectionOf (:b :c) ], [ owl:intersectionOf (:b :d) ] .
      missing_label | :a a owl:Class; rdfs:subClassOf :b . :b a owl:Class .
      label_formatting | :a rdfs:label 'x\\ty' .
      label_whitespace | :a rdfs:label 'x ' .
      misused_obsolete_label | :a rdfs:label 'Obsolete x' .
      misused_replaced_by | :a obo:IAO_0100001 :b .
      illegal_use_of_built_in_vocabulary | rdf:type a owl:AnnotationProperty .
      missing_ontology_license | :o a owl:Ontology; <http://purl.org/dc/terms/title> 't'; <http://purl.org/dc/elements/1.1/description> 'd' .
      """)
  void eachErrorIsFoundOnce(String name, String turtle) {
    assertThat(CheckedTurtle.underObo(turtle).violations())
        .singleElement()
        .asString()
        .startsWith(name + " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      annotation_whitespace | :a rdfs:comment ' x' .
      duplicate_exact_synonym | :a oio:hasExactSynonym 'X' . :b oio:hasExactSynonym 'x' . :c oio:hasExactSynonym 'x' . [] owl:annotatedSource :c; owl:annotatedProperty oio:hasExactSynonym; owl:annotatedTarget 'x'; a owl:Axiom; oio:hasSynonymType obo:OMO_0003000 . obo:OMO_0003000 rdfs:subPropertyOf oio:SynonymTypeProperty .
      duplicate_label_synonym | :a rdfs:label 'x' . :b oio:hasExactSynonym 'x' .
      duplicate_scoped_synonym | :a oio:hasExactSynonym 'x'; oio:hasBroadSynonym 'x' .
      equivalent_pair | :a owl:equivalentClass :b .
      equivalent_class_axiom_no_genus | :a owl:equivalentClass [ owl:onProperty :r; owl:someValuesFrom :b ] .
      invalid_xref | :a oio:hasDbXref 'PMID 1', 'PMID:2' .
      invalid_entity_uri | <https://purl.obolibrary.org/obo/PO_1> a owl:Class .
      missing_definition | :a a owl:Class; rdfs:label 'a'; rdfs:subClassOf :b .
      lowercase_definition | :a obo:IAO_0000115 'd' .
      missing_obsolete_label | :a owl:deprecated true; rdfs:label 'a' .
      missing_subset_declaration | :a oio:inSubset :s . :b oio:inSubset :s .
      missing_superclass | :a a owl:Class; rdfs:label 'a'; obo:IAO_0000115 'D' .
      """)
  void eachWarningIsFoundOnceAndIsNoViolation(String name, String turtle) {
    CheckedTurtle kb = CheckedTurtle.underObo(turtle);
    assertThat(kb.warnings()).singleElement().asString().startsWith(name + " ");
    assertThat(kb.violations()).isEmpty();
  }

  @Test
  void aCopyCanBeRelaxed() {
    String relaxed =
        DedSet.profileText("obo").replace("constraint duplicate_label", "warning duplicate_label");
    CheckedTurtle kb = CheckedTurtle.under(relaxed, ":a rdfs:label 'x' . :b rdfs:label 'x' .");
    assertThat(kb.violations()).isEmpty();
    assertThat(kb.warnings()).containsExactly("duplicate_label a x en b");
  }
}
