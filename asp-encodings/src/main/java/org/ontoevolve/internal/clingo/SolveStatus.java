package org.ontoevolve.internal.clingo;

/** How a search ended. */
public enum SolveStatus {
  /** There is a model, and either none is better or there is nothing to optimize. */
  OPTIMAL,
  /** There is a model, but the search stopped before proving it best. */
  SATISFIABLE,
  /** There is no model. */
  UNSATISFIABLE,
  /** The search stopped before finding a model. */
  UNKNOWN
}
