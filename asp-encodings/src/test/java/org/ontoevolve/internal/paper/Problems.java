package org.ontoevolve.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.fact.World;
import org.ontoevolve.internal.focused.Focused;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.strategy.Problem;
import org.ontoevolve.internal.strategy.Problem.Mode;
import org.ontoevolve.internal.strategy.Solution;
import org.ontoevolve.internal.strategy.Strategy;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.writeback.RequestReader;
import org.ontoevolve.testing.Fixtures;

/** Small problems, and the comparison of the paper's strategies with {@code focused}. */
final class Problems {
  static final Map<String, Strategy> STRATEGIES =
      Map.of("direct", Direct::solve, "levels", Levels::solve);

  private Problems() {}

  /** The paper's Figure 1. */
  static Problem figureOne() {
    return evolve("", ":b < :c . :c < :a . :x a :b .", "+:a < :b");
  }

  /** A change under the profile {@code rdfs} and further dependencies. */
  static Problem evolve(String deds, String turtle, String... edits) {
    return of(Fixtures.deds(deds), Mode.EVOLVE, turtle, edits);
  }

  static Problem of(DedSet deds, Mode mode, String turtle, String... edits) {
    Kb kb = new Kb(Fixtures.document(turtle), deds);
    return new Problem(
        RequestReader.read(kb, Fixtures.edits(kb.document(), edits), false),
        Ordering.DEFAULT,
        mode);
  }

  /** Both strategies find what {@code focused} finds, and see a tie where it does. */
  static void allAgreeOn(Problem problem) {
    Solution expected = Focused.solve(problem, Deadline.none());
    STRATEGIES.forEach(
        (name, strategy) -> {
          String which = name + " in " + problem.mode();
          Solution actual = strategy.solve(problem, Deadline.none());
          assertThat(actual).as(which).hasSameClassAs(expected);
          if (expected instanceof Solution.Found best && actual instanceof Solution.Found found) {
            isValid(problem, found);
            assertThat(found.proven()).as(which).isTrue();
            assertThat(problem.prices().cost(found.flips()))
                .as(which)
                .isEqualTo(problem.prices().cost(best.flips()));
            assertThat(found.tie().isPresent()).as(which).isEqualTo(best.tie().isPresent());
            assertThat(found.flips().toIntArray()).as(which).isEqualTo(best.flips().toIntArray());
          }
        });
  }

  static void isValid(Problem problem, Solution.Found found) {
    World result = problem.request().world(found.flips());
    assertThat(problem.demands()).allMatch(demand -> result.holds(demand.fact()) == demand.holds());
    assertThat(new ViolationFinder(problem.theory(), result).everywhere(problem::tolerates))
        .as("no new violation")
        .isTrue();
  }
}
