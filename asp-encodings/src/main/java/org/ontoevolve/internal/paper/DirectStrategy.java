package org.ontoevolve.internal.paper;

import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.SearchResult;
import org.ontoevolve.internal.time.Deadline;

/** The paper's section 4: all potential side-effects at once, then guess, check and minimize. */
public final class DirectStrategy {
  private DirectStrategy() {}

  /** The best result, or the best that is known at the deadline. */
  public static SearchResult solve(EvolutionProblem problem, Deadline deadline) {
    try (GroundedProblem grounding =
        new GroundedProblem(problem, /* deterministic= */ false, deadline)) {
      grounding.open(Ordering.MAX_LEVEL);
      return GroundedOptimizer.solve(problem, grounding).orElseGet(SearchResult.Infeasible::new);
    } catch (Deadline.Expired e) {
      return new SearchResult.OutOfTime();
    }
  }
}
