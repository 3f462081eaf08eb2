package org.ontoevolve;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ontoevolve.internal.opinion.Answers;
import org.ontoevolve.internal.opinion.Assessment;
import org.ontoevolve.internal.opinion.Opinion;
import org.ontoevolve.internal.opinion.OpinionReader;
import org.ontoevolve.internal.opinion.OpinionWriter;
import org.ontoevolve.internal.opinion.Thresholds;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.report.OpinionsReport;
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

  private final Assessment assessment;
  private final List<String> warnings;

  private Opinions(Assessment assessment, List<String> warnings) {
    this.assessment = assessment;
    this.warnings = List.copyOf(warnings);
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
    List<String> warnings = new ArrayList<>();
    return new Opinions(
        new OpinionReader(Map.of(), warnings::add).assess(files, newOpinions, Deadline::none),
        warnings);
  }

  /** Whether the opinions have a model. If not, the reports name those that clash. */
  public boolean isConsistent() {
    return assessment.isConsistent();
  }

  /**
   * Answers a conjunctive query, the most believed first. {@code ex:Disease(ex:flu)} is an instance
   * check, with one answer, and {@code ex:Disease(?x)} a retrieval.
   *
   * @throws IllegalStateException if the opinions are inconsistent
   */
  public synchronized List<Answer> query(String query) {
    requireConsistency();
    Answers answers = assessment.answers(query, Thresholds.NONE);
    return answers.rows().stream().map(row -> answer(answers.variables(), row)).toList();
  }

  /** What was odd in the files, but did not stop them from being read. */
  public List<String> warnings() {
    return warnings;
  }

  /** The report for an editor, with long lists cut short. */
  public synchronized String report() {
    return new OpinionsReport(assessment, null, Thresholds.NONE).text(false);
  }

  /** The report as JSON. */
  public synchronized String json() {
    return new OpinionsReport(assessment, null, Thresholds.NONE).json(warnings);
  }

  /**
   * Writes the stated opinions as a table, or with the axioms as RDF, by the file's extension.
   *
   * @throws IllegalStateException if the opinions are inconsistent
   */
  public void write(Path file) {
    requireConsistency();
    OpinionWriter.write(assessment, file);
  }

  private void requireConsistency() {
    if (!isConsistent()) {
      throw new IllegalStateException("The opinions are inconsistent; the report says why.");
    }
  }

  private static Answer answer(List<String> variables, Answers.Row row) {
    Map<String, String> bindings = new LinkedHashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      bindings.put(variables.get(i), NTriples.term(row.values().get(i)));
    }
    Opinion opinion = row.opinion();
    return new Answer(bindings, opinion.belief(), opinion.disbelief(), opinion.uncertainty());
  }
}
