package org.ontoevolve.internal.operation;

import java.util.List;
import org.ontoevolve.internal.convert.ConvertedDocument;

/** A file in another syntax, and whether it has been written. */
public record ConversionOutcome(ConvertedDocument converted, boolean written, List<String> warnings)
    implements OperationOutcome {
  @Override
  public OutcomeStatus status() {
    return written ? OutcomeStatus.OPTIMAL : OutcomeStatus.INFEASIBLE;
  }
}
