package org.ontoevolve;

import java.util.List;
import org.ontoevolve.internal.kernel.KernelCut;
import org.ontoevolve.internal.operation.KernelOutcome;
import org.ontoevolve.internal.report.OutcomeReport;

/** What came of a {@link KernelRevision}. Facts are DLGP atoms such as {@code p(a,b)}. */
public final class KernelResult {
  private final KernelOutcome outcome;

  KernelResult(KernelOutcome outcome) {
    this.outcome = outcome;
  }

  /** How it ended. It is infeasible if the rules alone entail something unwanted. */
  public Status status() {
    return Status.of(outcome.status());
  }

  /** The minimal sets of facts from which something unwanted follows; none after a timeout. */
  public List<List<String>> kernels() {
    return outcome.revision().kernels().stream().map(KernelCut.Kernel::facts).toList();
  }

  /** The incision, which may hold new facts. */
  public List<String> removed() {
    return outcome.revision().removed();
  }

  /** For each query in turn, its certain answers over the result. */
  public List<List<List<String>>> answers() {
    return outcome.revision().answers().stream().map(KernelCut.Answers::tuples).toList();
  }

  /** What looks mistyped, and whether the result is left inconsistent. */
  public List<String> warnings() {
    return outcome.warnings();
  }

  /**
   * The revised knowledge base.
   *
   * @throws IllegalStateException unless the status is a success
   */
  public String dlgp() {
    return outcome.dlgp();
  }

  /** The report for an editor, with long lists cut short. */
  public String report() {
    return OutcomeReport.of(outcome).text(false);
  }

  /** The report for an editor, with nothing left out. */
  public String fullReport() {
    return OutcomeReport.of(outcome).text(true);
  }

  /** The report as JSON. */
  public String json() {
    return OutcomeReport.of(outcome).json();
  }
}
