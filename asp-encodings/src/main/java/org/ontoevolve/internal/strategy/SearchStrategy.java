package org.ontoevolve.internal.strategy;

import org.ontoevolve.internal.time.Deadline;

/** A way to find the best result. All strategies agree on its cost. */
public interface SearchStrategy {
  /** The best result, or the best that is known at the deadline. */
  SearchResult solve(EvolutionProblem problem, Deadline deadline);
}
