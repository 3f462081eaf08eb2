package org.ontoevolve.internal.operation;

import java.util.List;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.validation.ViolationGroup;

/**
 * Whether a knowledge base keeps its constraints.
 *
 * @param kb the index that the findings refer to
 */
public record ValidationOutcome(Kb kb, List<ViolationGroup> findings) implements OperationOutcome {
  /** Checks every constraint. */
  public static ValidationOutcome of(LoadedKb loaded) {
    return new ValidationOutcome(loaded.kb().flat(), loaded.findings());
  }

  public boolean isValid() {
    return findings.isEmpty();
  }

  @Override
  public OutcomeStatus status() {
    return isValid() ? OutcomeStatus.OPTIMAL : OutcomeStatus.INVALID;
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }
}
