package org.ontoevolve;

import java.util.List;
import java.util.function.Supplier;
import org.ontoevolve.internal.kernel.Revision;
import org.ontoevolve.internal.report.KernelReport;

/** What came of a {@link KernelRevision}. Facts are DLGP atoms such as {@code p(a,b)}. */
public final class KernelResult {
  private final Revision revision;

  KernelResult(Revision revision) {
    this.revision = revision;
  }

  /** How it ended. It is infeasible if the rules alone entail something unwanted. */
  public Status status() {
    return switch (revision.ending()) {
      case OPTIMAL -> Status.OPTIMAL;
      case FEASIBLE -> Status.FEASIBLE;
      case INFEASIBLE -> Status.INFEASIBLE;
      case TIMEOUT -> Status.TIMEOUT;
    };
  }

  /** The minimal sets of facts from which something unwanted follows; none after a timeout. */
  public List<List<String>> kernels() {
    return revision.kernels().stream().map(Revision.Kernel::facts).toList();
  }

  /** The incision, which may hold new facts. */
  public List<String> removed() {
    return revision.removed();
  }

  /** For each query in turn, its certain answers over the result. */
  public List<List<List<String>>> answers() {
    return revision.answers().stream().map(Revision.Answers::tuples).toList();
  }

  /** What looks mistyped, and whether the result is left inconsistent. */
  public List<String> warnings() {
    return List.copyOf(revision.warnings());
  }

  /**
   * The revised knowledge base.
   *
   * @throws IllegalStateException unless the status is a success
   */
  public String dlgp() {
    Supplier<String> text = revision.dlgp();
    if (text == null) {
      throw new IllegalStateException("There is no revised knowledge base: " + status());
    }
    return text.get();
  }

  /** The report for an editor, with long lists cut short. */
  public String report() {
    return new KernelReport(revision).text(false);
  }

  /** The report for an editor, with nothing left out. */
  public String fullReport() {
    return new KernelReport(revision).text(true);
  }

  /** The report as JSON. */
  public String json() {
    return new KernelReport(revision).json();
  }
}
