package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LastMemberTest extends Commands {
  private static final String KEPT = ":A a owl:Class . :C a owl:Class . :D a owl:Class . ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :A < [ owl:onProperty :p ; owl:allValuesFrom [ a owl:Class ; owl:unionOf (:B :C) ] ] . | :A < [ owl:onProperty :p ; owl:allValuesFrom :C ] .
          :A < [ owl:unionOf (:C :B) ] .                           | :A < :C .
          :A < :C, [ owl:unionOf (:C :B) ] .                       | :A < :C .
          :A < [ owl:unionOf (:A :B) ] .                           | ''
          :A owl:unionOf (:B :C) .                                 | :A owl:equivalentClass :C .
          [ owl:unionOf (:B :C) ] owl:disjointWith :A .            | :C owl:disjointWith :A .
          :A < [ owl:unionOf (:B [ owl:unionOf (:B :C) ]) ] .      | :A < :C .
          :A < [ owl:unionOf (:B :D [ owl:unionOf (:B :C) ]) ] .   | :A < [ owl:unionOf (:D :C) ] .
          :A < [ owl:unionOf (:B [ owl:unionOf (:B :C :D) ]) ] .   | :A < [ owl:unionOf (:C :D) ] .
          :A < [ owl:unionOf (:B [ owl:complementOf :C ]) ] .      | :A < [ owl:complementOf :C ] .
          :A < [ owl:unionOf (:B :C) ] . [ a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget [ owl:unionOf (:B :C) ] ; rdfs:label 1 ] . | :A < :C . [ a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget :C ; rdfs:label 1 ] .
          """)
  void aUnionOfOneBecomesItsMember(String before, String after) {
    Path kb = kb(KEPT + ":B a owl:Class . " + before);
    Outcome outcome = evolve(kb, "--delete", ":B", "--out", kb);
    assertThat(outcome.exit()).as(outcome.out()).isZero();
    assertThat(outcome.out()).doesNotContain("also deletes");
    assertHolds(kb, KEPT + after);
  }

  @Test
  void aMemberThatWouldCloseACycleIsRefused() {
    String before = KEPT + ":B a owl:Class . :C < :A . :A < [ owl:unionOf (:B :C) ] .";
    Path kb = kb(before);
    assertThat(evolve(kb, "--delete", ":B", "--out", kb).out()).contains("promotion");
    assertHolds(kb, before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"owl:distinctMembers", "owl:members"})
  void anAllDifferentListOfOneGoes(String verb) {
    Path kb =
        kb(KEPT + ":x a owl:NamedIndividual . [ a owl:AllDifferent ; " + verb + " (:x :y) ] .");
    assertThat(evolve(kb, "--delete", ":x", "--out", kb).exit()).isZero();
    assertHolds(kb, KEPT);
  }
}
