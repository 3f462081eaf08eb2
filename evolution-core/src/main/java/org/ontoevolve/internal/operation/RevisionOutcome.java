package org.ontoevolve.internal.operation;

import java.util.List;
import org.ontoevolve.internal.dllite.RevisedABox;
import org.ontoevolve.internal.inplace.FileOrigin;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/** What came of revising a DL-Lite ABox. */
public record RevisionOutcome(RevisedABox revised, List<String> warnings, FileOrigin origin)
    implements PatchOutcome {
  @Override
  public OutcomeStatus status() {
    if (!revised.oldClashes().isEmpty()) {
      return OutcomeStatus.INVALID;
    }
    return revised.newClashes().isEmpty() ? OutcomeStatus.OPTIMAL : OutcomeStatus.INFEASIBLE;
  }

  @Override
  public Patch patch() {
    return revised.patch();
  }

  @Override
  public Document document() {
    return revised.document();
  }
}
