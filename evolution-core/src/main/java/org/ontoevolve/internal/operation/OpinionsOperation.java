package org.ontoevolve.internal.operation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ontoevolve.internal.opinion.AnswerThresholds;
import org.ontoevolve.internal.opinion.OpinionAssessment;
import org.ontoevolve.internal.opinion.OpinionBase;
import org.ontoevolve.internal.opinion.OpinionReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.time.Deadline;

/** Checks opinions, and accepts new ones by weakening the old ones as little as possible. */
public final class OpinionsOperation {
  private OpinionsOperation() {}

  /** Reads RDF files and tables, and any new opinions. The clock starts once they are read. */
  public static OpinionsOutcome assess(
      List<Path> files, List<Path> newFiles, Map<String, Path> contexts, Supplier<Deadline> clock) {
    List<String> warnings = new ArrayList<>();
    return outcome(
        new OpinionReader(contexts, warnings::add).assess(files, newFiles, clock), warnings);
  }

  /** Checks the opinions of a document. */
  public static OpinionsOutcome assess(Document document, Deadline deadline) {
    return outcome(OpinionAssessment.of(OpinionBase.of(document), deadline), List.of());
  }

  /** Accepts opinions, which are read with the names of the document that they join. */
  public static OpinionsOutcome accept(
      Document old, BiFunction<Document, Consumer<String>, OpinionBase> read, Deadline deadline) {
    List<String> warnings = new ArrayList<>();
    return outcome(
        OpinionAssessment.accepting(OpinionBase.of(old), read.apply(old, warnings::add), deadline),
        warnings);
  }

  private static OpinionsOutcome outcome(OpinionAssessment assessment, List<String> warnings) {
    return new OpinionsOutcome(assessment, null, AnswerThresholds.NONE, List.copyOf(warnings));
  }
}
