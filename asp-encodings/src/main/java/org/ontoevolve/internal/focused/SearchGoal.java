package org.ontoevolve.internal.focused;

/** What a search asks of the solver. */
enum SearchGoal {
  /** Some valid result, quickly. */
  ANY,
  /** A result of the least cost. */
  BEST,
  /** A result of the least cost that differs from a known one, if there is such a result. */
  TIE,
  /** Among the results of the least cost, the one that the fixed choice picks. */
  CANONICAL
}
