package org.ontoevolve;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.ChangeOutcome;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.operation.OutcomeFiles;
import org.ontoevolve.internal.operation.StatementOutcome;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.report.change.ChangeReport;
import org.ontoevolve.internal.report.statement.TripleDifference;
import org.ontoevolve.internal.report.statementchange.StatementChangeReport;

/** What came of a change or repair. Unless its status is a success, delta and patch are empty. */
public final class Result {
  private final ChangeOutcome outcome;
  private final OutcomeReport report;

  /** Reports add to the tables of the request, which alternatives share. */
  private final Object lock;

  Result(ChangeOutcome outcome) {
    this(outcome, new Object());
  }

  private Result(ChangeOutcome outcome, Object lock) {
    this.outcome = outcome;
    this.report = OutcomeReport.of(outcome);
    this.lock = lock;
  }

  /** How it ended. */
  public Status status() {
    return Status.of(outcome.status());
  }

  /** The highest level among the side-effects, or 0 if there are none. */
  public int level() {
    synchronized (lock) {
      return outcome.level();
    }
  }

  /**
   * The number of the delta's edits at each level; under {@code el} and {@code obo}, of the
   * side-effects alone.
   */
  public SortedMap<Integer, Integer> counts() {
    synchronized (lock) {
      return Collections.unmodifiableSortedMap(outcome.counts());
    }
  }

  /**
   * The facts that change, whether written or implied. Under {@code el} and {@code obo} only what
   * is written counts, so this is the {@link #patch()}.
   */
  public Difference delta() {
    synchronized (lock) {
      return outcome instanceof EvolutionOutcome facts
          ? Difference.of(TripleDifference.ofDelta(facts))
          : patch();
    }
  }

  /** The triples that change in the file. */
  public Difference patch() {
    return Difference.of(TripleDifference.of(outcome.patch()));
  }

  /** Why the result may surprise: unnamed terms deleted, guessed witnesses, orphans, a tie. */
  public List<String> warnings() {
    synchronized (lock) {
      return outcome instanceof EvolutionOutcome facts
          ? ChangeReport.surprises(facts)
          : StatementChangeReport.surprises((StatementOutcome) outcome);
    }
  }

  /** What is odd about the change: terms that look mistyped, deletions that find nothing. */
  public List<String> inputWarnings() {
    synchronized (lock) {
      return report.inputWarnings();
    }
  }

  /**
   * The ranked results that {@link Options#withAlternatives} asked for, the best first. One that
   * would break a transition is infeasible.
   */
  public List<Result> alternatives() {
    return outcome.alternatives().stream()
        .map(alternative -> new Result(alternative, lock))
        .toList();
  }

  /** The report for an editor, with long lists cut short. */
  public String report() {
    synchronized (lock) {
      return report.text(false);
    }
  }

  /** The report for an editor, with nothing left out. */
  public String fullReport() {
    synchronized (lock) {
      return report.text(true);
    }
  }

  /** The report as Markdown that fits a comment on a pull request. */
  public String markdown() {
    synchronized (lock) {
      return report.markdown(false);
    }
  }

  /** The report as JSON. */
  public String json() {
    synchronized (lock) {
      return report.json();
    }
  }

  /**
   * The new knowledge base. It shares the index of the old one, unless the patch is large or has
   * blank nodes, whose labels follow from their triples.
   *
   * @throws IllegalStateException unless the status is a success
   */
  public KnowledgeBase knowledgeBase() {
    OutcomeFiles.requireSuccess(outcome);
    return new KnowledgeBase(outcome.after());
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
   * alone. Earlier changes that led to this result are written too. No file is replaced unless all
   * can be.
   *
   * @return a note for each file of which more had to be rewritten
   * @throws org.ontoevolve.error.InputException if a file has changed since it was read, or its
   *     syntax cannot hold the result
   * @throws IllegalStateException unless the status is a success and the knowledge base came from
   *     files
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
