package org.ontoevolve;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.OutcomeFiles;
import org.ontoevolve.internal.operation.ReviseOperation;
import org.ontoevolve.internal.operation.RevisionOutcome;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.report.statement.TripleDifference;

/**
 * A DL-Lite ABox revision: new assertions are added, the old ones that clash with them go, and the
 * harmless consequences of those stay. Reasoning is open-world, over the OWL axioms in the files.
 *
 * <p>Bad input throws {@link org.ontoevolve.error.InputException}. An inconsistency is a result.
 */
public final class Revision {
  private final RevisionOutcome outcome;
  private final OutcomeReport report;

  private Revision(RevisionOutcome outcome) {
    this.outcome = outcome;
    this.report = OutcomeReport.of(outcome);
  }

  /** Revises the knowledge base in some files by the assertions in others. */
  public static Revision of(List<Path> knowledgeBase, List<Path> newAssertions) {
    return of(knowledgeBase, newAssertions, Map.of());
  }

  /** Like {@link #of(List, List)}, with local files for JSON-LD contexts, by their URLs. */
  public static Revision of(
      List<Path> knowledgeBase, List<Path> newAssertions, Map<String, Path> contexts) {
    return new Revision(ReviseOperation.revise(knowledgeBase, newAssertions, contexts));
  }

  /**
   * {@code OPTIMAL} if it was made, {@code INVALID} if the knowledge base is inconsistent, and
   * {@code INFEASIBLE} if the new assertions are.
   */
  public Status status() {
    return Status.of(outcome.status());
  }

  /** The triples that change in the file. There are none unless the status is a success. */
  public Difference patch() {
    return Difference.of(TripleDifference.sorted(outcome.patch()));
  }

  /** What was odd in the files, but did not stop them from being read. */
  public List<String> warnings() {
    return report.inputWarnings();
  }

  /** The report for an editor, with long lists cut short. */
  public String report() {
    return report.text(false);
  }

  /** The report for an editor, with nothing left out. */
  public String fullReport() {
    return report.text(true);
  }

  /** The report as JSON. */
  public String json() {
    return report.json();
  }

  /**
   * Writes the new knowledge base, the patch, or both. No file is replaced unless all are complete.
   *
   * @param knowledgeBase a file whose extension names the syntax, or null
   * @param patch a file for the RDF Patch, or null
   * @throws IllegalStateException unless the status is a success
   */
  public void write(@Nullable Path knowledgeBase, @Nullable Path patch) {
    OutcomeFiles.write(outcome, knowledgeBase, patch);
  }

  /**
   * Edits the files that the knowledge base was read from, in the lines of the changed statements
   * alone. No file is replaced unless all can be.
   *
   * @return a note for each file of which more had to be rewritten
   * @throws org.ontoevolve.error.InputException if a file has changed since it was read, or its
   *     syntax cannot hold the result
   * @throws IllegalStateException unless the status is a success
   */
  public List<String> writeInPlace() {
    return OutcomeFiles.writeInPlace(outcome);
  }

  /**
   * What {@link #writeInPlace} would do, as a unified diff that {@code git apply} takes. It is
   * empty if no file would change, and fails where that method would.
   */
  public String diff() {
    return OutcomeFiles.inPlace(outcome).diff();
  }
}
