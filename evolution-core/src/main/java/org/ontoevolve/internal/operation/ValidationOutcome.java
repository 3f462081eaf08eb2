package org.ontoevolve.internal.operation;

import java.util.List;
import org.ontoevolve.internal.imports.ImportedOntologies;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.validation.ViolationGroup;

/**
 * Whether a knowledge base keeps its constraints.
 *
 * @param kb the index that the findings refer to
 * @param warnings what is odd about the input
 */
public record ValidationOutcome(
    Kb kb, List<ViolationGroup> findings, List<String> warnings, ImportedOntologies imports)
    implements OperationOutcome {
  /** The findings in a knowledge base that was not read from files. */
  public ValidationOutcome(Kb kb, List<ViolationGroup> findings) {
    this(kb, findings, List.of(), ImportedOntologies.NONE);
  }

  /** Checks every constraint. */
  public static ValidationOutcome of(LoadedKb loaded) {
    return new ValidationOutcome(
        loaded.kb().flat(), loaded.findings(), loaded.warnings(), loaded.imports());
  }

  public boolean isValid() {
    return findings.isEmpty();
  }

  @Override
  public OutcomeStatus status() {
    return isValid() ? OutcomeStatus.OPTIMAL : OutcomeStatus.INVALID;
  }
}
