package org.ontoevolve.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.focused.FocusedStrategy;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.EvolutionProblem.Mode;
import org.ontoevolve.internal.strategy.SearchResult;
import org.ontoevolve.internal.strategy.SearchStrategy;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.writeback.RequestReader;
import org.ontoevolve.testing.Fixtures;

/** Small problems, and the comparison of the paper's strategies with {@code focused}. */
final class Problems {
  static final Map<String, SearchStrategy> STRATEGIES =
      Map.of("direct", DirectStrategy::solve, "levels", LevelsStrategy::solve);

  private Problems() {}

  /** The paper's Figure 1. */
  static EvolutionProblem figureOne() {
    return evolve("", ":b < :c . :c < :a . :x a :b .", "+:a < :b");
  }

  /** A change under the profile {@code rdfs} and further dependencies. */
  static EvolutionProblem evolve(String deds, String turtle, String... edits) {
    return of(Fixtures.deds(deds), Mode.EVOLVE, turtle, edits);
  }

  static EvolutionProblem of(DedSet deds, Mode mode, String turtle, String... edits) {
    Kb kb = new Kb(Fixtures.document(turtle), deds);
    return new EvolutionProblem(
        RequestReader.read(kb, Fixtures.edits(kb.document(), edits), false),
        Ordering.DEFAULT,
        mode);
  }

  /** Both strategies find what {@code focused} finds, and see a tie where it does. */
  static void allAgreeOn(EvolutionProblem problem) {
    SearchResult expected = FocusedStrategy.solve(problem, Deadline.none());
    STRATEGIES.forEach(
        (name, strategy) -> {
          String which = name + " in " + problem.mode();
          SearchResult actual = strategy.solve(problem, Deadline.none());
          assertThat(actual).as(which).hasSameClassAs(expected);
          if (expected instanceof SearchResult.Found best
              && actual instanceof SearchResult.Found found) {
            isValid(problem, found);
            assertThat(found.proven()).as(which).isTrue();
            assertThat(problem.costModel().cost(found.flips()))
                .as(which)
                .isEqualTo(problem.costModel().cost(best.flips()));
            assertThat(found.tie().isPresent()).as(which).isEqualTo(best.tie().isPresent());
            assertThat(found.flips().toIntArray()).as(which).isEqualTo(best.flips().toIntArray());
          }
        });
  }

  static void isValid(EvolutionProblem problem, SearchResult.Found found) {
    FactOverlay result = problem.request().world(found.flips());
    assertThat(problem.demands()).allMatch(demand -> result.holds(demand.fact()) == demand.holds());
    assertThat(new ViolationFinder(problem.theory(), result).everywhere(problem::tolerates))
        .as("no new violation")
        .isTrue();
  }
}
