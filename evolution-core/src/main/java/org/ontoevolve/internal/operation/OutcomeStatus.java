package org.ontoevolve.internal.operation;

/** How an operation ended. */
public enum OutcomeStatus {
  /** The result is valid, and proven to be the best. */
  OPTIMAL,
  /**
   * The result is valid, but the search was cut short before the proof. Of a merge: it has no
   * conflict, but its mending is not proven, or there was no time to check it.
   */
  FEASIBLE,
  /** No valid knowledge base contains the change. */
  INFEASIBLE,
  /** The change was refused, because the knowledge base is invalid already. */
  INVALID,
  /** The time limit came before any valid result. */
  TIMEOUT,
  /** A repair mended what it could. There is a result, but some violations are left in it. */
  PARTIAL,

  /** A merge has conflicts that a person must decide. The rest of it is merged. */
  CONFLICT;

  /** Whether there is a new knowledge base. */
  public boolean isSuccess() {
    return this == OPTIMAL || this == FEASIBLE || this == PARTIAL;
  }
}
