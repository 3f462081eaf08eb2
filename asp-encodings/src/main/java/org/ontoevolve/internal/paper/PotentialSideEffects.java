package org.ontoevolve.internal.paper;

import it.unimi.dsi.fastutil.ints.IntList;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.time.Deadline;

/** The search space of a change, as in the paper's Tables 5 and 6. */
public final class PotentialSideEffects {
  private PotentialSideEffects() {}

  /**
   * The change's own edits, and the potential side-effects that levels up to a bound lead to.
   *
   * @return facts of the request's table, ascending; an original one is a potential deletion
   * @throws Deadline.Expired if the deadline comes first
   */
  public static IntList of(EvolutionProblem problem, int maxLevel, Deadline deadline) {
    try (GroundedProblem grounding =
        new GroundedProblem(problem, /* deterministic= */ false, deadline)) {
      grounding.open(maxLevel);
      return grounding.potentialSideEffects();
    }
  }
}
