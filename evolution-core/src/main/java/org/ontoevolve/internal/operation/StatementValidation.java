package org.ontoevolve.internal.operation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.shapes.ShapeSeverity;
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
    Set<StatementViolation> violations = new LinkedHashSet<>(statements.violations());
    Set<StatementViolation> advice = new LinkedHashSet<>(statements.advice());
    // A validation may count milder results of shapes than a change does.
    for (ShapeResult result : countedResults(kb)) {
      violations.add(result.violation());
      advice.remove(result.violation());
    }
    return new StatementValidation(
        kb,
        violations,
        statements.justify(violations),
        advice,
        statements.justify(advice),
        kb.warnings());
  }

  /** The results of the shapes that count, as the standard has them. */
  public static List<ShapeResult> countedResults(LoadedKb kb) {
    ShapeSeverity lowest = kb.constraints().validationSeverity();
    return kb.statements().orElseThrow().shapeResults().stream()
        .filter(result -> result.severity().isAtLeast(lowest))
        .toList();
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
