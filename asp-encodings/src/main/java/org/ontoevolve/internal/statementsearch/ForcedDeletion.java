package org.ontoevolve.internal.statementsearch;

import java.util.Optional;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.statement.Justification;

/**
 * A statement of another term that cannot outlive the request, such as an edge to a term that is
 * made obsolete. It is a side-effect that nobody chooses, and locks and protection apply to it.
 *
 * @param statement its main triple
 * @param lock a lock that it needs in place of the one that its kind of statement has, if any
 */
public record ForcedDeletion(Triple statement, Justification reason, Optional<EditLock> lock) {
  public ForcedDeletion(Triple statement, Justification reason) {
    this(statement, reason, Optional.empty());
  }
}
