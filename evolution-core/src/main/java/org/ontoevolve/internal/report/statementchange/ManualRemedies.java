package org.ontoevolve.internal.report.statementchange;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.report.shape.ShapeResultText;
import org.ontoevolve.internal.shaperepair.ShapeChecker;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementViolation;

/** What a person must supply or decide for a violation that a repair leaves. */
final class ManualRemedies {
  private static final String MISSING = "missing_";

  private ManualRemedies() {}

  static String of(Justification reason, DescribedStep step) {
    Optional<ShapeResult> result = ShapeChecker.resultOf(reason);
    if (result.isPresent()) {
      return new ShapeResultText(step.display).requirement(result.get());
    }
    String constraint = reason.violation().constraint();
    String terms = step.text.terms(reason.violation());
    List<Triple> own =
        reason.premises().stream().filter(main -> !step.display.isImported(main)).toList();
    if (constraint.startsWith(MISSING)) {
      return "Supply the %s of %s."
          .formatted(constraint.substring(MISSING.length()).replace('_', ' '), terms);
    }
    if (own.isEmpty() && !reason.premises().isEmpty()) {
      return "Correct the import, since a repair changes only your own files.";
    }
    return switch (constraint) {
      case "duplicate_id" -> "Edit the stanzas by hand, since only you know if they are one term.";
      case "duplicate_label" -> "Supply another label for one of them, or merge them.";
      case "duplicate_definition" -> "Supply another definition for one of them, or merge them.";
      case StatementViolation.EQUIVALENT ->
          "Tell the classes apart, merge them, or write that they are equivalent.";
      case StatementViolation.UNSATISFIABLE, StatementViolation.INCONSISTENT ->
          "Correct or delete one of these statements. Each is locked (--allow axioms), protected"
              + " or imported.";
      default -> "Supply what the constraint asks for, or correct one of these statements.";
    };
  }
}
