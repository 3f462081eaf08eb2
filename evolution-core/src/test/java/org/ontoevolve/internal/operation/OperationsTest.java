package org.ontoevolve.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.evolution.Objection;

class OperationsTest {
  private static final String PREFIXES =
"""
@prefix : <http://example.org/> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
""";
  private static final OperationSettings DEFAULTS = OperationSettings.defaults();

  private static LoadedKb kb(String turtle, String constraints) {
    return LoadedKb.parse(
        PREFIXES + turtle,
        KbConstraints.profile("rdfs").withText("prefix : <http://example.org/>\n" + constraints));
  }

  @Test
  void anAlternativeThatBreaksATransitionCannotBeWritten(@TempDir Path folder) {
    LoadedKb kb = kb(":mary :born 1990 .", "transition born: fixed(:born).");
    EvolutionOutcome outcome =
        EvolveOperation.evolve(
            kb, ChangeScript.empty().add(":mary :born 1991"), DEFAULTS.withAlternatives(1));
    assertThat(outcome.alternatives()).isNotEmpty();
    Path file = folder.resolve("out.ttl");
    for (EvolutionOutcome alternative : outcome.alternatives()) {
      assertThat(alternative.status()).isEqualTo(OutcomeStatus.INFEASIBLE);
      assertThatIllegalStateException()
          .isThrownBy(() -> OutcomeFiles.write(alternative, file, null));
    }
    assertThat(file).doesNotExist();
  }

  @Test
  void aTieRefusesTheOutcomeButNotTheAlternativesThatSettleIt() {
    LoadedKb kb =
        kb(":x a :A, :B . :C a rdfs:Class .", "constraint few: :A(X), :B(X), :C(X) -> false.");
    EvolutionOutcome outcome =
        EvolveOperation.evolve(
            kb,
            ChangeScript.empty().add(":x a :C"),
            DEFAULTS.withAlternatives(1).withRequireUnique(true));
    assertThat(outcome.ending(EvolutionStep.Refused.class).orElseThrow().objection())
        .isEqualTo(new Objection.Tie());
    assertThat(outcome.alternatives())
        .extracting(EvolutionOutcome::status)
        .containsExactly(OutcomeStatus.OPTIMAL, OutcomeStatus.OPTIMAL);
  }

  @Test
  void keepingViolationsAdmitsNoNewOneAmongTriplesThatBecomeFacts() {
    LoadedKb kb =
        kb(
            ":x a :A, :B . :note a owl:AnnotationProperty . :y :note :y .",
            "constraint apart: :A(X), :B(X) -> false.\nconstraint other: :note(X,X) -> false.");
    EvolutionOutcome outcome =
        EvolveOperation.evolve(
            kb,
            ChangeScript.empty().delete(":note a owl:AnnotationProperty"),
            DEFAULTS.withViolations(OperationSettings.Violations.KEEP));
    assertThat(outcome.ending(EvolutionStep.Refused.class).orElseThrow().objection())
        .isInstanceOfSatisfying(
            Objection.NewViolations.class,
            found -> assertThat(found.constraints()).containsExactly("other"));
  }

  @Test
  void aNewAxiomThatOldFactsViolateIsNotTakenForAnInvalidKnowledgeBase() {
    LoadedKb kb =
        LoadedKb.parse(
            PREFIXES + ":A a owl:Class . :B a owl:Class . :x a :A, :B .",
            KbConstraints.profile("owl"));
    ChangeScript change = ChangeScript.empty().add(":A owl:disjointWith :B");
    assertThatThrownBy(
            () ->
                SideEffectsOperation.list(kb, change, DEFAULTS, OptionalInt.empty(), problem -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be listed");
  }

  @Test
  void changingOneSettingKeepsTheOthersAndLeavesTheOriginalAlone() {
    OperationSettings first = DEFAULTS.withMaxLevel(3);
    OperationSettings second = first.withAlternatives(2);
    assertThat(List.of(second.maxLevel, second.alternatives, first.alternatives))
        .containsExactly(3, 2, 0);
  }
}
