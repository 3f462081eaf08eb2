package org.ontoevolve.internal.statementsearch;

import java.util.List;
import org.ontoevolve.internal.statement.StatementChecker;

/** A request, the checkers that judge its result, and the side-effects that may be made. */
public record StatementProblem(
    StatementRequest request, List<StatementChecker> checkers, EditPolicy policy) {
  public StatementProblem {
    checkers = List.copyOf(checkers);
  }
}
