package org.ontoevolve.internal.paper;

import java.util.Optional;
import java.util.OptionalInt;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.SearchResult;
import org.ontoevolve.internal.time.Deadline;

/**
 * The paper's section 5: deterministic side-effects first, then the others one level at a time. The
 * first level that allows a result has the best, since any other result has a more severe edit.
 */
public final class LevelsStrategy {
  private LevelsStrategy() {}

  /** The best result, or the best that is known at the deadline. */
  public static SearchResult solve(EvolutionProblem problem, Deadline deadline) {
    try (GroundedProblem grounding =
        new GroundedProblem(problem, /* deterministic= */ true, deadline)) {
      OptionalInt level = OptionalInt.of(problem.costModel().ordering().levels()[0]);
      for (; level.isPresent(); level = grounding.nextLevel()) {
        grounding.open(level.getAsInt());
        Optional<SearchResult> solution = GroundedOptimizer.solve(problem, grounding);
        if (solution.isPresent()) {
          return solution.get();
        }
      }
      return new SearchResult.Infeasible();
    } catch (Deadline.Expired e) {
      return new SearchResult.OutOfTime();
    }
  }
}
