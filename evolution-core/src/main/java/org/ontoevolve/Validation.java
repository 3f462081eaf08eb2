package org.ontoevolve;

import org.ontoevolve.internal.operation.OperationOutcome;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.report.validation.ShaclReport;

/** Whether a knowledge base keeps its constraints, and if not, why. */
public final class Validation {
  private final OperationOutcome outcome;

  Validation(OperationOutcome outcome) {
    this.outcome = outcome;
  }

  /** Whether every constraint holds. */
  public boolean isValid() {
    return outcome.status().isSuccess();
  }

  /** The report for an editor, with long lists cut short. */
  public String report() {
    return OutcomeReport.of(outcome).text(false);
  }

  /** The report for an editor, with nothing left out. */
  public String fullReport() {
    return OutcomeReport.of(outcome).text(true);
  }

  /** The report as Markdown that fits a comment on a pull request. */
  public String markdown() {
    return OutcomeReport.of(outcome).markdown(false);
  }

  /** The violations as a SHACL validation report, in Turtle. */
  public String shaclReport() {
    return ShaclReport.turtle(ShaclReport.of(outcome));
  }

  /** The report as JSON. */
  public String json() {
    return OutcomeReport.of(outcome).json();
  }
}
