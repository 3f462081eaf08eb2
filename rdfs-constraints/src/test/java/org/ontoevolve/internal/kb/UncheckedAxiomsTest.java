package org.ontoevolve.internal.kb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.testing.Fixtures;

class UncheckedAxiomsTest {
  private static final String AXIOMS =
      """
      :A < :B, :A ; rdfs:label "a" . :p rdfs:domain :A ; rdfs:range xsd:int . :x a :A ; :q :y . | 0 | 0
      :n a owl:AnnotationProperty ; rdfs:range [ owl:unionOf (xsd:int xsd:date) ] . | 0 | 0
      :A < [ owl:onProperty :p ; owl:someValuesFrom [ owl:unionOf (:B :C) ] ] . | 1 | 1
      [ owl:onProperty [ owl:inverseOf :p ] ; owl:someValuesFrom :B ] < :A . | 1 | 1
      :A owl:equivalentClass :B, [ owl:intersectionOf (:B :C) ] . | 2 | 1
      :A owl:disjointWith :B . [] a owl:AllDisjointClasses ; owl:members (:C :D :E) . | 2 | 2
      :p a owl:TransitiveProperty, owl:ReflexiveProperty ; owl:inverseOf :q . | 3 | 1
      :p rdfs:domain [ owl:unionOf (:A :B) ] ; owl:propertyChainAxiom (:q :r) . | 2 | 1
      :x owl:sameAs :y ; owl:differentFrom :z ; a [ owl:complementOf :A ] . | 3 | 2
      :A owl:disjointWith :B . :B owl:disjointWith :A . | 1 | 1
      :x owl:differentFrom :x . | 1 | 1
      """;

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = AXIOMS)
  void anAxiomCountsOnceUnlessTheProfileChecksAllOfIt(String turtle, int underRdfs, int underOwl) {
    Document document = Fixtures.document(turtle);

    assertThat(new Kb(document, DedSet.profile("rdfs")).uncheckedAxioms()).isEqualTo(underRdfs);
    assertThat(new Kb(document, DedSet.profile("strict")).uncheckedAxioms()).isEqualTo(underRdfs);
    assertThat(new Kb(document, DedSet.profile("owl")).uncheckedAxioms()).isEqualTo(underOwl);
  }

  @Test
  void theCountFollowsPatches() {
    Kb kb = Fixtures.kb(":A < :B . :A owl:disjointWith :C .");
    Kb withFact = kb.apply(new Patch(List.of(), quads(":D < :A .")));
    Kb withAxiom = withFact.apply(new Patch(List.of(), quads(":p a owl:SymmetricProperty .")));
    Kb without = withAxiom.apply(new Patch(quads(":A owl:disjointWith :C ."), List.of()));

    assertThat(List.of(kb, withFact, withAxiom, without))
        .map(Kb::uncheckedAxioms)
        .containsExactly(1, 1, 2, 1);
  }

  private static List<Quad> quads(String turtle) {
    Document document = Fixtures.document(turtle);
    return IntStream.range(0, document.size()).mapToObj(document::quad).toList();
  }
}
