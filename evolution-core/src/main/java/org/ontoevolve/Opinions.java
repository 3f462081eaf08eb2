package org.ontoevolve;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ontoevolve.internal.operation.OpinionsOperation;
import org.ontoevolve.internal.operation.OpinionsOutcome;
import org.ontoevolve.internal.operation.OutcomeFiles;
import org.ontoevolve.internal.opinion.AnswerThresholds;
import org.ontoevolve.internal.opinion.Opinion;
import org.ontoevolve.internal.opinion.OpinionAnswers;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.time.Deadline;

/**
 * Assertions with degrees of belief, disbelief and uncertainty, under OWL axioms (Subjective
 * DL-Lite). Reasoning is open-world: what nobody has spoken of is wholly uncertain.
 *
 * <p>Bad input throws {@link org.ontoevolve.error.InputException}. An inconsistency is a result.
 * Threads may share an instance.
 */
public final class Opinions {
  /**
   * An answer to a query, with the most general opinion on it. The degrees add up to exactly 1.
   *
   * @param bindings the term of each variable as N-Triples writes it, by its name without the ?
   */
  public record Answer(
      Map<String, String> bindings,
      BigDecimal belief,
      BigDecimal disbelief,
      BigDecimal uncertainty) {
    /** Copies the bindings. */
    public Answer {
      bindings = Collections.unmodifiableMap(new LinkedHashMap<>(bindings));
    }
  }

  private final OpinionsOutcome outcome;

  private Opinions(OpinionsOutcome outcome) {
    this.outcome = outcome;
  }

  /** Reads RDF files and CSV tables as one knowledge base. */
  public static Opinions read(List<Path> files) {
    return read(files, List.of());
  }

  /**
   * Reads a knowledge base and accepts new opinions, weakening the old ones that clash with them as
   * little as possible. If either side is inconsistent in itself, so is the result.
   */
  public static Opinions read(List<Path> files, List<Path> newOpinions) {
    return new Opinions(OpinionsOperation.assess(files, newOpinions, Map.of(), Deadline::none));
  }

  /** Whether the opinions have a model. If not, the reports name those that clash. */
  public boolean isConsistent() {
    return outcome.assessment().isConsistent();
  }

  /**
   * Answers a conjunctive query, the most believed first. {@code ex:Disease(ex:flu)} is an instance
   * check, with one answer, and {@code ex:Disease(?x)} a retrieval.
   *
   * @throws IllegalStateException if the opinions are inconsistent
   */
  public synchronized List<Answer> query(String query) {
    requireConsistency();
    OpinionAnswers answers = outcome.assessment().answers(query, AnswerThresholds.NONE);
    return answers.rows().stream().map(row -> answer(answers.variables(), row)).toList();
  }

  /** What was odd in the files, but did not stop them from being read. */
  public List<String> warnings() {
    return outcome.warnings();
  }

  /** The report for an editor, with long lists cut short. */
  public synchronized String report() {
    return OutcomeReport.of(outcome).text(false);
  }

  /** The report as JSON. */
  public synchronized String json() {
    return OutcomeReport.of(outcome).json();
  }

  /**
   * Writes the stated opinions as a table, or with the axioms as RDF, by the file's extension.
   *
   * @throws IllegalStateException if the opinions are inconsistent
   */
  public void write(Path file) {
    requireConsistency();
    OutcomeFiles.write(outcome, file);
  }

  private void requireConsistency() {
    if (!isConsistent()) {
      throw new IllegalStateException("The opinions are inconsistent; the report says why.");
    }
  }

  private static Answer answer(List<String> variables, OpinionAnswers.Row row) {
    Map<String, String> bindings = new LinkedHashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      bindings.put(variables.get(i), NTriples.term(row.values().get(i)));
    }
    Opinion opinion = row.opinion();
    return new Answer(bindings, opinion.belief(), opinion.disbelief(), opinion.uncertainty());
  }
}
