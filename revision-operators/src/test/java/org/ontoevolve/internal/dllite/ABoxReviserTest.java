package org.ontoevolve.internal.dllite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.testing.Fixtures;

class ABoxReviserTest {
  private static RevisedABox revise(String old, String fresh) {
    return ABoxReviser.revise(Fixtures.document(old), Fixtures.document(fresh), Deadline.none());
  }

  private static List<String> patch(RevisedABox revised) {
    return Stream.concat(
            revised.patch().deleted().stream().map(quad -> "-" + Fixtures.brief(quad.asTriple())),
            revised.patch().added().stream().map(quad -> "+" + Fixtures.brief(quad.asTriple())))
        .toList();
  }

  private static List<String> texts(List<TBoxAxiom> axioms) {
    return axioms.stream().map(TBoxAxiom::text).toList();
  }

  @Test
  void thePapersInjuredPeterStaysAPlayer() {
    RevisedABox revised =
        revise(
            """
            [ owl:onProperty :WillPlay; owl:someValuesFrom owl:Thing ] < :AvailablePlayer .
            :AvailablePlayer < :Player . :Injured < [ owl:complementOf :AvailablePlayer ] .
            :Peter :WillPlay :game06 .
            """,
            ":Peter a :Injured .");

    assertThat(patch(revised))
        .containsExactly("-Peter WillPlay game06", "+Peter a Injured", "+Peter a Player");
    assertThat(texts(revised.removed().get(0).axioms()))
        .containsExactly(
            "[:WillPlay some owl:Thing] rdfs:subClassOf :AvailablePlayer",
            ":Injured rdfs:subClassOf [not :AvailablePlayer]");
    assertThat(texts(revised.kept().get(0).axioms()))
        .endsWith(":AvailablePlayer rdfs:subClassOf :Player");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":A owl:complementOf :B .",
        ":A owl:equivalentClass [ owl:complementOf :B ] .",
        ":A < [ owl:intersectionOf ([ owl:complementOf :B ] owl:Thing) ] .",
        ":A < [ owl:complementOf [ owl:unionOf (:B :C) ] ] .",
        "[ owl:unionOf (:A :C) ] owl:disjointWith :B .",
        "[ owl:intersectionOf (:A :B) ] < owl:Nothing .",
        ":C owl:disjointUnionOf (:A :B) . :B < :C . :x a :C .",
        ":A < [ owl:onProperty :p; owl:minCardinality 1 ] . :B < [ owl:onProperty :p; owl:maxCardinality 0 ] .",
        ":A < [ owl:onProperty :p; owl:someValuesFrom :C ] . :B < [ owl:onProperty :p; owl:allValuesFrom owl:Nothing ] .",
        ":A < [ owl:onProperty [ owl:inverseOf :p ]; owl:someValuesFrom owl:Thing ] . owl:Thing < [ owl:onProperty :p; owl:allValuesFrom [ owl:complementOf :B ] ] ."
      })
  void disjointnessIsRecognisedHoweverItIsSpelt(String axioms) {
    assertThat(patch(revise(axioms + " :x a :A .", ":x a :B .")))
        .containsExactly("-x a A", "+x a B");
  }

  @Test
  void aFunctionalDataPropertyComparesValuesAndTypesNoLiteral() {
    String old =
        """
        :age a owl:FunctionalProperty; rdfs:domain :Aged; rdfs:range xsd:integer, :Years .
        :age << :measure, owl:topDataProperty . :x :age 30 . :y :age 40 .
        """;

    assertThat(patch(revise(old, ":x :age 31 . :y :age \"040\"^^xsd:int .")))
        .containsExactlyInAnyOrder(
            "-x age \"30\"^^integer",
            "+x age \"31\"^^integer",
            "+y age \"040\"^^int",
            "+x a Aged",
            "+x measure \"30\"^^integer");
  }

  @Test
  void aDeepHierarchyKeepsEveryConsequenceWithAShortReason() {
    StringBuilder old = new StringBuilder(":x a :C0 . :C0 owl:disjointWith :B . ");
    IntStream.range(0, 3000).forEach(i -> old.append(":C" + i + " < :C" + (i + 1) + " .\n"));

    List<RevisedABox.Consequence> kept = revise(old.toString(), ":x a :B .").kept();

    assertThat(kept).hasSize(3000).allMatch(each -> each.axioms().size() <= 10);
    assertThat(Fixtures.brief(kept.get(2999).from())).isEqualTo("x a C2990");
  }

  @Test
  void aLiteralKeyHasOneOwner() {
    assertThat(patch(revise(":id a owl:InverseFunctionalProperty . :x :id 'k' .", ":y :id 'k' .")))
        .containsExactly("-x id \"k\"", "+y id \"k\"");
  }

  @Test
  void axiomsOutsideTheLogicAreListedAndOrdinaryOnesAreNot() {
    RevisedABox revised =
        revise(
            """
            :t a owl:TransitiveProperty . :A < [ owl:unionOf (:B :C) ], owl:Thing .
            :B < [ owl:onProperty :p; owl:someValuesFrom :C ] . :x owl:sameAs :y .
            :f a owl:FunctionalProperty . :sub << :f . :g a owl:FunctionalProperty; owl:inverseOf :h .
            :note a owl:AnnotationProperty; rdfs:domain [ owl:unionOf (:B :C) ] .
            :x owl:differentFrom :z; rdfs:label "x"; a owl:NamedIndividual .
            _:loop owl:complementOf _:loop . :C < _:loop .
            """,
            ":x a :A .");

    assertThat(revised.outside())
        .extracting(each -> Fixtures.brief(each.axiom().triple()) + " " + each.partlyUsed())
        .containsExactlyInAnyOrder(
            "t a TransitiveProperty false",
            "A < _ false",
            "B < _ true",
            "C < _ false",
            "x sameAs y false",
            "f a FunctionalProperty true");
    assertThat(revised.outside()).allMatch(each -> each.axiom().text().length() < 600);
  }

  @Test
  void anAssertionThatNeedsAnImpossibleWitnessIsExplainedByItself() {
    RevisedABox revised =
        revise(
            ":A < [ owl:onProperty :p; owl:someValuesFrom owl:Thing ] . :p rdfs:range :B, :C . :B owl:disjointWith :C .",
            ":x a :A .");

    AssertionClash clash = revised.newClashes().get(0);
    assertThat(clash.other()).isNull();
    assertThat(clash.axioms()).hasSize(4);
  }

  @Test
  void aRemovedAssertionLeavesEveryGraphAndTakesItsAnnotationAlong() {
    RevisedABox revised =
        revise(
            """
            :A owl:disjointWith :B; < :C . :g { :x a :A; rdfs:label "x" } :h { :x a :A }
            [] owl:annotatedSource :x; owl:annotatedProperty rdf:type; owl:annotatedTarget :A .
            """,
            ":x a :B .");

    assertThat(revised.patch().deleted()).hasSize(5);
    assertThat(revised.patch().added())
        .hasSize(2)
        .allMatch(quad -> quad.getGraph().hasURI("http://example.org/g"));
  }

  @Test
  void aNewFileMayRepeatTheAxiomsAndHaveItsOwnHeader() {
    String axioms = ":A < [ owl:complementOf :B ] . ";
    RevisedABox revised = revise(axioms + ":x a :A .", axioms + ":o a owl:Ontology . :x a :B .");

    assertThat(patch(revised)).containsExactly("-x a A", "+x a B");
    assertThat(revised.newAxioms()).isEmpty();
  }

  @Test
  void theBlankIndividualsOfTheTwoFilesAreDifferentOnes() {
    assertThat(patch(revise(":A owl:disjointWith :B . _:n a :A .", "_:n a :B .")))
        .containsExactly("+_ a B");
  }
}
