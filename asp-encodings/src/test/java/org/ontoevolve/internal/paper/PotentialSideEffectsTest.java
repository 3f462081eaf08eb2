package org.ontoevolve.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.testing.Fixtures;

class PotentialSideEffectsTest {
  @Test
  void allLevelsGiveTableFive() {
    assertThat(upTo(Ordering.MAX_LEVEL))
        .containsExactlyInAnyOrder(
            "+a < b", "+c < c", "+c < b", "+b < b", "+a < a", "+a < c", "-b < a", "-b < c",
            "-c < a")
        .hasSameElementsAs(upTo(15));
  }

  @Test
  void levelSevenGivesTableSix() {
    assertThat(upTo(7))
        .containsExactlyInAnyOrder("+a < b", "+c < c", "+c < b", "+b < b", "+a < a", "+a < c");
  }

  @Test
  void belowThatOnlyTheChangeIsLeft() {
    assertThat(upTo(6)).containsExactly("+a < b");
  }

  private static List<String> upTo(int level) {
    EvolutionProblem problem = Problems.figureOne();
    return PotentialSideEffects.of(problem, level, Deadline.none())
        .intStream()
        .mapToObj(
            fact ->
                (problem.costModel().isOriginal(fact) ? "-" : "+")
                    + Fixtures.brief(FactTriples.triple(problem.request().world(), fact)))
        .toList();
  }
}
