package org.ontoevolve.internal.axiom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.axiom.TurtleGraphs.document;
import static org.ontoevolve.internal.axiom.TurtleGraphs.lines;
import static org.ontoevolve.internal.axiom.TurtleGraphs.statements;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.internal.rdf.Document;

class AxiomDecoderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [ owl:onProperty :p ; owl:someValuesFrom :B ] | p some B
          [ owl:onProperty [ owl:inverseOf :p ] ; owl:allValuesFrom :B ] | inverse (p) only B
          [ owl:onProperty :p ; owl:hasValue :x ] | p value x
          [ owl:onProperty :p ; owl:hasSelf true ] | p Self
          [ owl:onProperty :p ; owl:maxCardinality 1 ] | p max 1
          [ owl:onProperty :p ; owl:qualifiedCardinality 2 ; owl:onClass :B ] | p exactly 2 B
          [ owl:onProperty :p ; owl:minQualifiedCardinality 2 ; owl:onDataRange xsd:int ] | p min 2 int
          [ owl:onProperty :p ; owl:minCardinality 1 ; owl:maxCardinality 3 ] | (p max 3) and (p min 1)
          [ owl:onProperties (:p :q) ; owl:someValuesFrom :D ] | p, q some D
          [ owl:intersectionOf (:B [ owl:unionOf (:C [ owl:complementOf :D ]) ]) ] | B and (C or (not D))
          [ owl:oneOf (:x :y) ] | {x, y}
          [ owl:onProperty :p ; owl:someValuesFrom [ owl:onDatatype xsd:int ; owl:withRestrictions ([ xsd:minInclusive 18 ] [ xsd:maxExclusive 65 ]) ] ] | p some int[>= 18, < 65]
          [ owl:onProperty :p ; owl:allValuesFrom [ owl:unionOf (xsd:int [ owl:datatypeComplementOf [ owl:oneOf (1 2) ] ]) ] ] | p only (int or (not {1, 2}))
          [ owl:onProperty :p ] | an unreadable expression
          [ owl:onProperty :p ; owl:cardinality "many" ] | an unreadable expression
          [ owl:unionOf [ rdf:first :B ] ] | an unreadable expression
          """)
  void eachExpressionIsPartOfOneLine(String turtle, String text) {
    assertThat(lines(":A rdfs:subClassOf " + turtle + " ."))
        .containsExactly("A SubClassOf " + text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :A a owl:Class | Class: A
          [ owl:onProperty :p ; owl:someValuesFrom :B ] rdfs:subClassOf :A | p some B SubClassOf A
          :A owl:equivalentClass :B | A EquivalentTo B
          :A owl:unionOf (:B :C) | A EquivalentTo B or C
          :A owl:disjointWith :B | A DisjointWith B
          [] a owl:AllDisjointClasses ; owl:members (:A :B :C) ; rdfs:comment "why" | DisjointClasses: A, B, C {comment why}
          :A owl:disjointUnionOf (:B :C) | A DisjointUnionOf B, C
          :A owl:hasKey (:p :q) | A HasKey p, q
          :p owl:propertyChainAxiom (:q [ owl:inverseOf :r ]) | q o inverse (r) SubPropertyOf p
          [ owl:inverseOf :p ] rdfs:subPropertyOf :q | inverse (p) SubPropertyOf q
          :p owl:equivalentProperty :q | p EquivalentTo q
          :p owl:inverseOf :q | p InverseOf q
          [] a owl:AllDisjointProperties ; owl:members (:p :q :r) | DisjointProperties: p, q, r
          :p rdfs:domain [ owl:unionOf (:A :B) ] | p Domain A or B
          :p rdfs:range xsd:int | p Range int
          :p a owl:TransitiveProperty | Transitive: p
          :x a [ owl:complementOf :A ] | x Type not A
          :x owl:sameAs :y | x SameAs y
          [] a owl:AllDifferent ; owl:distinctMembers (:x :y :z) | DifferentIndividuals: x, y, z
          [] a owl:NegativePropertyAssertion ; owl:sourceIndividual :x ; owl:assertionProperty :p ; owl:targetValue 3 | not (x p 3)
          [] a owl:AllDisjointClasses ; owl:members :A | a malformed AllDisjointClasses
          :p owl:propertyChainAxiom [ rdf:first :q ] | a malformed propertyChainAxiom on p
          [] owl:unionOf (:A :B) | A or B
          [] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget :B ; :by :me | an annotation on A SubClassOf B {by me}
          """)
  void eachAxiomIsOneStatementWithAllItsTriples(String turtle, String text) {
    Document document = document(turtle + " .");

    assertThat(lines(turtle + " .")).containsExactly(text);
    assertThat(statements(document).get(0).triples())
        .containsExactlyInAnyOrderElementsOf(TurtleGraphs.triples(document));
  }

  @Test
  void declarationsTellDataFromObjectsAndAnnotationsFromLinks() {
    Document document =
        document(
            """
            :D a rdfs:Datatype ; owl:equivalentClass [ owl:oneOf (1 2) ] .
            :note a owl:AnnotationProperty ; rdfs:subPropertyOf rdfs:comment ; rdfs:range :A .
            :A a owl:Class ; :undeclared "text" .
            :x :note "text" ; :knows :y .
            """);
    EntityKinds kinds = new EntityKinds(TripleLookup.of(document));

    assertThat(statements(document).stream().map(OwlStatement::axiom).filter(kinds::isLogical))
        .hasExactlyElementsOfTypes(
            OwlAxiom.DatatypeDefinition.class, OwlAxiom.PropertyAssertion.class);
  }

  @Test
  void aCyclicExpressionEndsWhereItMeetsItself() {
    assertThat(lines(":A rdfs:subClassOf _:x . _:x owl:complementOf _:x ."))
        .containsExactly("A SubClassOf not (an unreadable expression)");
  }

  @Test
  void deepWideAndExponentialExpressionsGiveOneShortLine() {
    StringBuilder deep = new StringBuilder(":A rdfs:subClassOf _:n0 .\n");
    StringBuilder doubling = new StringBuilder(deep);
    StringBuilder wide = new StringBuilder(":A owl:disjointUnionOf (");
    for (int i = 0; i < 5000; i++) {
      deep.append("_:n%d owl:onProperty :p ; owl:someValuesFrom _:n%d .\n".formatted(i, i + 1));
      wide.append(" :C").append(i);
    }
    for (int i = 0; i < 80; i++) {
      doubling.append("_:n%d owl:unionOf (_:n%d _:n%d) .\n".formatted(i, i + 1, i + 1));
    }

    for (StringBuilder turtle : List.of(deep, doubling, wide.append(") ."))) {
      assertThat(lines(turtle.toString())).singleElement().asString().hasSizeLessThan(600);
    }
  }
}
