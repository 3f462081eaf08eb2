package org.ontoevolve.internal.operation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.opinion.AnnotationWriter;
import org.ontoevolve.internal.opinion.AnswerThresholds;
import org.ontoevolve.internal.opinion.OpinionAssessment;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/**
 * Opinions as they stand, and what is asked of them. One thread uses it at a time.
 *
 * @param query what to answer; without one, and without new opinions, all that is implied is asked
 */
public record OpinionsOutcome(
    OpinionAssessment assessment,
    @Nullable String query,
    AnswerThresholds thresholds,
    List<String> warnings)
    implements PatchOutcome {
  /** The same opinions, with another question. */
  public OpinionsOutcome asking(@Nullable String otherQuery, AnswerThresholds others) {
    return new OpinionsOutcome(assessment, otherQuery, others, warnings);
  }

  @Override
  public OutcomeStatus status() {
    if (!assessment.oldConflicts().isEmpty()) {
      return OutcomeStatus.INVALID;
    }
    return assessment.isConsistent() ? OutcomeStatus.OPTIMAL : OutcomeStatus.INFEASIBLE;
  }

  @Override
  public Patch patch() {
    return assessment.isConsistent() ? AnnotationWriter.patch(assessment) : Patch.EMPTY;
  }

  @Override
  public Document document() {
    return AnnotationWriter.document(assessment);
  }
}
