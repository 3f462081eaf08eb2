package org.ontoevolve;

import java.util.List;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.report.JsonReport;
import org.ontoevolve.internal.report.Markdown;
import org.ontoevolve.internal.report.ShaclReport;
import org.ontoevolve.internal.report.ValidationReport;
import org.ontoevolve.internal.validation.Finding;

/** Whether a knowledge base keeps its constraints, and if not, why. */
public final class Validation {
  private final Kb kb;
  private final List<Finding> findings;

  Validation(Kb kb, List<Finding> findings) {
    this.kb = kb;
    this.findings = findings;
  }

  /** Whether every constraint holds. */
  public boolean isValid() {
    return findings.isEmpty();
  }

  /** The report for an editor, with long lists cut short. */
  public String report() {
    return ValidationReport.text(kb, findings, false);
  }

  /** The report for an editor, with nothing left out. */
  public String fullReport() {
    return ValidationReport.text(kb, findings, true);
  }

  /** The report as Markdown that fits a comment on a pull request. */
  public String markdown() {
    return Markdown.of(report());
  }

  /** The violations as a SHACL validation report, in Turtle. */
  public String shaclReport() {
    return ShaclReport.turtle(kb, findings);
  }

  /** The report as JSON. */
  public String json() {
    return JsonReport.of(kb, findings, ValidationReport.warnings(kb));
  }
}
