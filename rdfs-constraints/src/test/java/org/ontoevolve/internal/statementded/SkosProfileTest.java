package org.ontoevolve.internal.statementded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.ded.DedSet;

class SkosProfileTest {
  private static final DedSet SKOS = DedSet.skos();
  private static final String PREFIX =
      "prefix s: <http://www.w3.org/2004/02/skos/core#>\n"
          + "prefix xl: <http://www.w3.org/2008/05/skos-xl#>\n";

  private static CheckedTurtle thesaurus(String turtle) {
    return new CheckedTurtle(SKOS, PREFIX + turtle, "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          :A a s:Concept, s:ConceptScheme .                             | declared_as_two_kinds
          :A a s:OrderedCollection, s:Concept .                         | declared_as_two_kinds
          :A a :Facet, s:Collection . :Facet rdfs:subClassOf s:Concept . | declared_as_two_kinds
          :S a s:ConceptScheme . :A s:broader :S .                      | used_as_other_kind
          :C a s:Collection . :A s:closeMatch :C .                      | used_as_other_kind
          :A s:inScheme :S ; s:related :S .                             | used_as_two_kinds
          :A s:prefLabel 'x'@en-GB ; s:altLabel 'x'@EN-gb .             | preferred_and_alternative
          :A s:prefLabel 'x' ; s:hiddenLabel 'x' .                      | preferred_and_hidden
          :A s:altLabel 'x'@en ; s:hiddenLabel 'x'@en .                 | alternative_and_hidden
          :A s:prefLabel 'x'@en, 'y'@EN .                               | two_preferred_labels
          :A s:prefLabel 'x' ; xl:prefLabel [ xl:literalForm 'y' ] .    | two_preferred_labels
          :A s:broader :B . :C s:narrower :B ; s:related :A .           | related_to_broader
          :A s:broadMatch :B ; s:relatedMatch :B .                      | related_to_broader
          :A s:narrowerTransitive :B ; s:related :B .                   | related_to_broader
          :A s:exactMatch :B ; s:narrowMatch :C . :C s:exactMatch :B .  | exact_and_broad_match
          :A s:exactMatch :B . :B s:relatedMatch :A .                   | exact_and_related_match
          :A s:broader :B ; s:narrower :B .                             | broader_cycle
          :A s:broader :A .                                             | broader_cycle
          :A :in :B . :B s:broader :A . :in rdfs:subPropertyOf s:broader . | broader_cycle
          :S s:hasTopConcept :A . :A s:broader :B . :B s:inScheme :S .  | top_concept_with_broader
          """)
  void eachConditionIsFoundThroughWhatSkosEntails(String turtle, String constraint) {
    assertThat(thesaurus(turtle).violations())
        .isNotEmpty()
        .allMatch(violation -> violation.startsWith(constraint + " "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":A s:prefLabel 'x'@en, 'x'@fr, 'y'@en-GB ; s:altLabel 'x'@de, 'X'@en .",
        ":A s:broader :B, :C . :B s:broader :C . :D s:broader :C ; s:related :A .",
        ":A s:exactMatch :B ; s:closeMatch :B, :C ; s:broadMatch :C .",
        ":A s:topConceptOf :S ; s:broader :B . :B s:inScheme :T .",
        ":C a s:Collection ; s:inScheme :S ; s:member :A, :D . :D a s:Collection ."
      })
  void whatTheReferenceAllowsIsValid(String turtle) {
    assertThat(thesaurus(turtle).violations()).isEmpty();
  }

  private static String pairs(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> ":A%d s:broader :B . :B s:narrower :A%d .\n".formatted(i, i))
        .collect(Collectors.joining());
  }

  @Test
  void aMissingInverseCountsFromNinetyPercent() {
    assertThat(thesaurus(pairs(8) + ":X s:broader :B .").violations()).isEmpty();
    assertThat(thesaurus(pairs(9) + ":X s:broader :B .").violations())
        .containsExactly("missing_narrower X B");
  }

  @Test
  void theHabitIsThatOfTheVersionBeforeTheChange() {
    CheckedTurtle file = thesaurus(pairs(1)).edit("", PREFIX + ":X s:broader :B .");
    assertThat(file.violations()).containsExactly("missing_narrower X B");
    file.graph = file.graph.asVersion();
    assertThat(file.violations()).isEmpty();
  }

  @Test
  void whatIsGivenIsNoPremise() {
    CheckedTurtle file = thesaurus(":A s:topConceptOf :S ; s:broader :B . :B s:inScheme :S .");
    assertThat(file.justifications())
        .map(reason -> CheckedTurtle.texts(reason.premises()))
        .containsExactly(List.of("A topConceptOf S", "A broader B"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "triple(X, :p, Y) -> given triple(Y, :p, X)",
        "triple(X, :p, Y), given text(Y, T) -> false",
        "triple(X, P, Y), paired(P, :q, 90) -> false",
        "triple(X, :p, Y), paired(:p, :q, 101) -> false",
        "triple(X, :p, Y) -> paired(:p, :q, 90)"
      })
  void aMisplacedGivenOrPairedIsRefused(String formula) {
    assertThatThrownBy(() -> CheckedTurtle.deds("constraint c: " + formula + "."))
        .hasMessageContainingAll("own.ded, line", "goes only in a body");
  }
}
