package org.ontoevolve.internal.operation;

import java.util.List;
import java.util.Set;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementViolation;

/**
 * Whether a knowledge base keeps the constraints of a statement profile.
 *
 * @param reasons justifications of the violations; one that merely follows from another has none
 * @param advice the violations of the constraints that only warn
 * @param adviceReasons their justifications
 * @param warnings what is odd about the input
 */
public record StatementValidation(
    LoadedKb kb,
    Set<StatementViolation> violations,
    List<Justification> reasons,
    Set<StatementViolation> advice,
    List<Justification> adviceReasons,
    List<String> warnings)
    implements OperationOutcome {
  /** Checks every constraint. */
  public static StatementValidation of(LoadedKb kb) {
    StatementKb statements = kb.statements().orElseThrow();
    Set<StatementViolation> violations = statements.violations();
    Set<StatementViolation> advice = statements.advice();
    return new StatementValidation(
        kb,
        violations,
        statements.justify(violations),
        advice,
        statements.justify(advice),
        kb.warnings());
  }

  /** Just some of the violations, such as those that a new version would bring. */
  public static StatementValidation of(LoadedKb kb, Set<StatementViolation> some) {
    List<Justification> reasons = kb.statements().orElseThrow().justify(some);
    return new StatementValidation(kb, some, reasons, Set.of(), List.of(), List.of());
  }

  @Override
  public OutcomeStatus status() {
    return violations.isEmpty() ? OutcomeStatus.OPTIMAL : OutcomeStatus.INVALID;
  }
}
