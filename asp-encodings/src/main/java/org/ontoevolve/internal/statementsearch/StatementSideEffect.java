package org.ontoevolve.internal.statementsearch;

import java.util.List;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.ordering.StatementEditKind;
import org.ontoevolve.internal.statement.Justification;

/**
 * One edit that the request did not ask for.
 *
 * @param deleted the statements that it deletes: several where they differ only in annotations
 * @param added the statements that it adds; a correction has both
 * @param affected for a deleted edge, the number of terms at or below its subject; else 0
 * @param reason a violation that would hold without it
 */
public record StatementSideEffect(
    StatementEditKind kind,
    int level,
    List<OwlStatement> deleted,
    List<OwlStatement> added,
    int affected,
    Justification reason) {
  /** The statement that stands for it: the first that it deletes, or else adds. */
  public OwlStatement statement() {
    return deleted.isEmpty() ? added.get(0) : deleted.get(0);
  }
}
