package org.ontoevolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.SmallThesaurus.evolve;
import static org.ontoevolve.SmallThesaurus.patch;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThesaurusEdgesTest {
  private static final String BOTH = ":A s:broader :B . :B s:narrower :A . :C a s:Concept .";
  private static final String TOPS =
      """
      :S a s:ConceptScheme ; s:hasTopConcept :B, :C .
      :B s:topConceptOf :S . :C s:topConceptOf :S . :A s:broader :B ; s:inScheme :S .
      """;

  private static Result add(String turtle, String triple) {
    return SmallThesaurus.of(turtle).evolve(Change.empty().add(triple));
  }

  @Test
  void aMoveWritesTheDirectionsThatTheFileWrites() {
    String move = "move :A from :B to :C";
    assertThat(patch(BOTH, move))
        .containsExactlyInAnyOrder(
            "-A broader B", "-B narrower A", "+A broader C", "+C narrower A");
    assertThat(evolve(BOTH, move).counts()).isEmpty();
    assertThat(patch(":A s:broader :B . :C a s:Concept .", move))
        .containsExactly("-A broader B", "+A broader C");
    assertThat(patch(":B s:narrower :A . :C a s:Concept .", move))
        .containsExactly("-B narrower A", "+C narrower A");
  }

  @Test
  void deletingEitherDirectionTakesTheOther() {
    for (String triple : new String[] {":A s:broader :B", ":B s:narrower :A"}) {
      Result result = SmallThesaurus.of(BOTH).evolve(Change.empty().delete(triple));
      assertThat(patch(result)).containsExactly("-A broader B", "-B narrower A");
      assertThat(result.counts()).isEmpty();
      assertThat(result.warnings()).anyMatch(it -> it.contains(":A has no parent left"));
      Result unwritten =
          SmallThesaurus.of(":B s:narrower :A .").evolve(Change.empty().delete(triple));
      assertThat(patch(unwritten)).containsExactly("-B narrower A");
    }
  }

  @Test
  void aMissingInverseIsAMereLink() {
    Result result = add(BOTH, ":C s:broader :B");
    assertThat(patch(result)).containsExactly("+B narrower C", "+C broader B");
    assertThat(result.counts()).isEqualTo(Map.of(1, 1));
  }

  @Test
  void aCycleCostsOneOldEdge() {
    Result result = add(":A s:broader :B . :B s:broader :C .", ":C s:broader :A");
    assertThat(result.counts()).isEqualTo(Map.of(15, 1));
    assertThat(result.knowledgeBase().validate().isValid()).isTrue();
  }

  @Test
  void aRelatedLinkGivesWayToTheHierarchy() {
    String chain = ":A s:broader :B ; s:related :D . :B s:broader :C . :D s:related :A .";
    assertThat(patch(add(chain, ":C s:broader :D")))
        .containsExactly("-A related D", "-D related A", "+C broader D");
  }

  @Test
  void anOrphanIsAttachedInTheDirectionOfItsFile() {
    String down = ":T s:narrower :B . :B s:narrower :A .";
    assertThat(patch(add(down, ":A s:related :B")))
        .containsExactlyInAnyOrder("-B narrower A", "+A related B", "+T narrower A");
  }

  @Test
  void aTopConceptMovesDownAndAnotherMovesUp() {
    assertThat(patch(TOPS, "move :C from :S to :B"))
        .containsExactlyInAnyOrder(
            "-C topConceptOf S", "-S hasTopConcept C", "+C broader B", "+C inScheme S");
    Result up = evolve(TOPS, "move :A to top");
    assertThat(patch(up))
        .containsExactlyInAnyOrder("-A broader B", "+A topConceptOf S", "+S hasTopConcept A");
    assertThat(up.warnings()).isEmpty();
    assertThat(patch(TOPS + ":Empty a s:ConceptScheme . :X a s:Concept .", "move :X to top"))
        .contains("+X topConceptOf S");
  }

  @Test
  void aTopConceptThatGainsAParentStopsBeingOneAndTheParentStaysInItsScheme() {
    assertThat(patch(add(TOPS, ":C s:broader :A")))
        .containsExactlyInAnyOrder("-C topConceptOf S", "-S hasTopConcept C", "+C broader A");
  }

  @Test
  void aRepairBlamesTheLinkThatMisusesASchemeAndKeepsThePreferredLabel() {
    String faults = TOPS + ":A s:broader :S ; s:prefLabel 'a' ; s:altLabel 'a' .";
    assertThat(patch(SmallThesaurus.of(faults).repair()))
        .containsExactlyInAnyOrder("-A broader S", "-A altLabel a");
  }

  @Test
  void linksNeedNoPrefixAndAMappingMayLeadAnywhere() {
    assertThat(patch(BOTH, "create edge :A related :C\ncreate edge :C is_a :B"))
        .containsExactlyInAnyOrder("+A related C", "+C related A", "+C broader B", "+B narrower C");
    assertThat(patch(BOTH, "create edge :A skos:exactMatch <http://example.net/x>"))
        .containsExactly("+A exactMatch x");
    assertThat(patch(":A s:broader :B . :C a s:Concept .", "create edge :B narrower :C"))
        .containsExactly("+C broader B");
    assertThat(patch(BOTH, "change relationship between :A and :B from broader to related"))
        .containsExactlyInAnyOrder("-A broader B", "-B narrower A", "+A related B", "+B related A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          move :A from :C to :B     | :A does not stand directly under :C, but under :B (bee)
          move :A to :A             | :A cannot be linked to itself
          move :A to top            | 'top' needs a concept scheme
          deepen :A from :B to :C   | :C is not below :B
          delete edge :A related :C | edge is written from :A to :C
          """)
  void aStatementThatDoesNotFitSaysWhy(String statement, String message) {
    assertThatThrownBy(() -> evolve(BOTH + ":B s:prefLabel 'bee' .", statement))
        .hasMessageContainingAll("line 1", message);
  }

  @Test
  void theReportSaysWhoGainsAndLosesWhichBroaderConcepts() {
    String file = ":B s:narrower :A . :A s:narrower :X . :T s:narrower :B, :C .";
    assertThat(evolve(file, "move :A to :C").report())
        .contains("2 terms are no longer under :B: :A and :X", "2 terms are now under :C")
        .doesNotContain("under :T");
    assertThat(evolve(file + ":C s:narrower :X .", "move :A to :C").report())
        .contains("Now redundant");
  }

  @Test
  void theNextVersionIsJudgedByItsOwnHabit() {
    KnowledgeBase next =
        add(":A a s:Concept .", ":A s:broader :B . :B s:narrower :A").knowledgeBase();
    assertThat(patch(next.evolve(Change.empty().add(":C s:broader :B")))).contains("+B narrower C");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :A s:broader :B . :O a owl:Ontology . :p a owl:ObjectProperty . s:Concept a owl:Class . | skos
          :A a owl:Class ; s:prefLabel "a" ; s:broader :B . :B a owl:Class . :C a s:Concept .     | el
          :d a :Dataset ; :theme :A . :e a :Dataset . :A a s:Concept .                            | rdfs
          """)
  void autoPicksSkosForAThesaurusAloneAndAFactProfileNamesIt(String turtle, String profile) {
    String text = SmallThesaurus.PREFIXES + turtle;
    assertThat(KnowledgeBase.parse(text, Constraints.profile("auto")).profile()).isEqualTo(profile);
    String report = KnowledgeBase.parse(text, Constraints.profile("rdfs")).validate().report();
    assertThat(report.contains("use --profile skos")).isEqualTo(profile.equals("skos"));
  }

  @Test
  void underAFactProfileAMoveEditsOneTriple() {
    KnowledgeBase kb =
        KnowledgeBase.parse(SmallThesaurus.PREFIXES + BOTH, Constraints.profile("rdfs"));
    assertThat(patch(kb.evolve(Change.empty().withKgcl("move :A from :B to :C"))))
        .containsExactly("-A broader B", "+A broader C");
  }
}
