package org.ontoevolve.internal.operation;

import java.util.Optional;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.statementrequest.StatementChange;
import org.ontoevolve.internal.statementsearch.StatementResult;

/**
 * One search under a statement profile: a repair or a change.
 *
 * @param start the knowledge base that it starts from
 * @param objection why its result, although it was found, is not admitted; for an infeasible
 *     request, why the result without its obstacles would not be
 */
public record StatementStep(
    LoadedKb start, StatementChange change, StatementResult result, Optional<Objection> objection) {
  public boolean isRepair() {
    return change.request().repair();
  }

  /** The result, if one was found and admitted. */
  public Optional<StatementResult.Solved> admitted() {
    return result instanceof StatementResult.Solved solved && objection.isEmpty()
        ? Optional.of(solved)
        : Optional.empty();
  }

  /** The quads that the result changes, admitted or not. */
  public Patch patch() {
    return result instanceof StatementResult.Solved solved
        ? change.patchTo(solved.graph())
        : Patch.EMPTY;
  }
}
