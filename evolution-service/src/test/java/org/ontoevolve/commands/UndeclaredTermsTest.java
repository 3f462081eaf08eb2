package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only a term that a file ought to declare gets a warning when it does not. */
class UndeclaredTermsTest extends Commands {
  private static final String PREFIXES =
      """
      @prefix far: <http://far.example/> . @prefix s: <https://schema.org/> .
      @prefix foaf: <http://xmlns.com/foaf/0.1/> . @prefix obo: <http://purl.obolibrary.org/obo/> .
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :x a :C ; :n "ab" . |
          :A a owl:Class ; rdfs:subClassOf foaf:Person, s:Thing . :x foaf:name "n" . |
          foaf:Person a owl:Class . :x a foaf:Person ; foaf:name "n" . |
          :p a owl:AnnotationProperty ; rdfs:subPropertyOf rdfs:comment . |
          :A a owl:Class ; rdfs:subClassOf far:B . | far:B
          :o a owl:Ontology ; owl:imports far:o . :A a owl:Class ; rdfs:subClassOf far:B, :C . | :C
          :o owl:imports far:o . obo:X_1 a owl:Class ; rdfs:subClassOf obo:Y_1, obo:X_2 . | obo:X_2
          s: a owl:Ontology . s:A a rdfs:Class ; rdfs:subClassOf s:Thnig . | s:Thnig
          :p a rdf:Property ; s:rangeIncludes :Persn, s:Text, far:B, :A . :A a rdfs:Class . | :Persn
          :p a owl:ObjectProperty ; owl:inverseOf :q . | :q
          :A a owl:Class ; owl:equivalentClass [ owl:unionOf (:A :B) ] . | :B
          :p a rdf:Property ; s:rangeIncludes :B ; rdfs:range :B . | :B
          """)
  void theWarningsNameJustTheseTerms(String file, String term) {
    List<String> warned =
        validate(kb(PREFIXES + file)).warnings().stream()
            .filter(warning -> warning.endsWith("never declared."))
            .map(warning -> warning.substring(0, warning.indexOf(' ')))
            .toList();

    assertThat(warned).isEqualTo(term == null ? List.of() : List.of(term));
  }
}
