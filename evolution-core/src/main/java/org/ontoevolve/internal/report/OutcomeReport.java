package org.ontoevolve.internal.report;

import com.google.gson.JsonObject;
import java.util.List;
import org.ontoevolve.internal.operation.ChangeOutcome;
import org.ontoevolve.internal.operation.ConversionOutcome;
import org.ontoevolve.internal.operation.DiffOutcome;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.operation.KernelOutcome;
import org.ontoevolve.internal.operation.KgclDiff;
import org.ontoevolve.internal.operation.MergeOutcome;
import org.ontoevolve.internal.operation.OperationOutcome;
import org.ontoevolve.internal.operation.OpinionsOutcome;
import org.ontoevolve.internal.operation.RevisionOutcome;
import org.ontoevolve.internal.operation.SideEffectsOutcome;
import org.ontoevolve.internal.operation.StatementOutcome;
import org.ontoevolve.internal.operation.StatementValidation;
import org.ontoevolve.internal.operation.TermDiffOutcome;
import org.ontoevolve.internal.operation.ValidationOutcome;
import org.ontoevolve.internal.report.change.ChangeReport;
import org.ontoevolve.internal.report.change.MintedSection;
import org.ontoevolve.internal.report.change.SearchSpaceReport;
import org.ontoevolve.internal.report.convert.ConversionReport;
import org.ontoevolve.internal.report.diff.DiffReport;
import org.ontoevolve.internal.report.diff.KgclDiffText;
import org.ontoevolve.internal.report.diff.TermDiffReport;
import org.ontoevolve.internal.report.merge.MergeReport;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.revision.KernelReport;
import org.ontoevolve.internal.report.revision.OpinionsReport;
import org.ontoevolve.internal.report.revision.RevisionReport;
import org.ontoevolve.internal.report.statementchange.StatementChangeReport;
import org.ontoevolve.internal.report.validation.StatementValidationReport;
import org.ontoevolve.internal.report.validation.ValidationReport;

/**
 * The report of any outcome, as text, Markdown or JSON. A new kind of outcome needs one class that
 * builds its {@link Report}, and a branch here.
 */
public final class OutcomeReport {
  private final Report report;

  private OutcomeReport(Report report) {
    this.report = report;
  }

  public static OutcomeReport of(OperationOutcome outcome) {
    Report report = build(outcome);
    return new OutcomeReport(
        outcome instanceof ChangeOutcome change ? MintedSection.addTo(report, change) : report);
  }

  /** The report when the time limit came before there was an outcome. */
  public static OutcomeReport outOfTime() {
    return new OutcomeReport(
        Report.ofStatus("timeout", "The time limit came before any result.", List.of()));
  }

  /** This report, naming the file that the project's settings came from. */
  public OutcomeReport withSettings(String file) {
    return new OutcomeReport(report.withSettings(file));
  }

  /** This report on differences, followed by how much of them KGCL says. */
  public OutcomeReport withKgcl(KgclDiff change) {
    return new OutcomeReport(KgclDiffText.after(report, change));
  }

  /** The report for an editor, with long lists cut short unless it is to be {@code full}. */
  public String text(boolean full) {
    return report.text(full);
  }

  public String markdown(boolean full) {
    return report.markdown(full);
  }

  /** The JSON report as a fresh object, to which the service adds its own fields. */
  public JsonObject tree() {
    return report.fields();
  }

  public String json() {
    return report.json();
  }

  /** What is odd about the input, such as terms that look mistyped. */
  public List<String> inputWarnings() {
    return report.inputWarnings();
  }

  private static Report build(OperationOutcome outcome) {
    if (outcome instanceof EvolutionOutcome evolution) {
      return ChangeReport.of(evolution);
    } else if (outcome instanceof ValidationOutcome validation) {
      return ValidationReport.of(validation);
    } else if (outcome instanceof StatementOutcome change) {
      return StatementChangeReport.of(change);
    } else if (outcome instanceof StatementValidation validation) {
      return StatementValidationReport.of(validation);
    } else if (outcome instanceof DiffOutcome diff) {
      return DiffReport.of(diff);
    } else if (outcome instanceof TermDiffOutcome diff) {
      return TermDiffReport.of(diff);
    } else if (outcome instanceof MergeOutcome merge) {
      return MergeReport.of(merge);
    } else if (outcome instanceof ConversionOutcome conversion) {
      return new ConversionReport(conversion).report();
    } else if (outcome instanceof RevisionOutcome revision) {
      return RevisionReport.of(revision);
    } else if (outcome instanceof OpinionsOutcome opinions) {
      return OpinionsReport.of(opinions);
    } else if (outcome instanceof KernelOutcome kernels) {
      return KernelReport.of(kernels);
    }
    return SearchSpaceReport.of((SideEffectsOutcome) outcome);
  }
}
