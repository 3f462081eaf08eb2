package org.ontoevolve;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.operation.DiffOutcome;
import org.ontoevolve.internal.report.OutcomeReport;

/**
 * How two files differ, whatever their syntaxes, the order of their triples and their blank labels.
 */
public final class Diff {
  private final DiffOutcome outcome;

  private Diff(DiffOutcome outcome) {
    this.outcome = outcome;
  }

  /** Compares the triples that two files write. What those imply plays no part. */
  public static Diff between(Path before, Path after) {
    return between(before, after, Map.of());
  }

  /** Like {@link #between(Path, Path)}, with local files for JSON-LD contexts, by their URLs. */
  public static Diff between(Path before, Path after, Map<String, Path> contexts) {
    return new Diff(DiffOutcome.between(before, after, contexts));
  }

  /** Whether the files hold the same triples. */
  public boolean isEmpty() {
    return outcome.diff().isEmpty();
  }

  /** What was odd in the files, but did not stop them from being read. */
  public List<String> warnings() {
    return outcome.warnings();
  }

  /** The RDF Patch that turns the first file into the second. */
  public String rdfPatch() {
    return RdfWriter.patchText(outcome.diff().patch());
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

  /** The report as JSON. */
  public String json() {
    return OutcomeReport.of(outcome).json();
  }
}
