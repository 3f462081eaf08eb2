package org.ontoevolve.internal.report.change;

import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.statement.StatementViolation;

/** Why a valid result is not taken, as a word for programs and a sentence for people. */
public record RefusalReason(String reason, String message) {
  static RefusalReason of(EvolutionStep.Refused refused) {
    return of(refused.objection(), refused.result().level(), refused.problem().kb());
  }

  /** For an objection to a result of some level, in a knowledge base. */
  public static RefusalReason of(Objection objection, int level, Kb kb) {
    if (objection instanceof Objection.Severe severe) {
      return new RefusalReason(
          "level",
          "the best result has a side-effect at level %d, and the limit is %d."
              .formatted(level, severe.maxLevel()));
    }
    if (objection instanceof Objection.Forbidden forbidden) {
      return new RefusalReason("transition", TransitionBreaches.sentence(kb, forbidden.breaches()));
    }
    if (objection instanceof Objection.NewViolations promotion) {
      return new RefusalReason(
          "promotion",
          "the change turns carried triples, such as annotations, into facts that violate "
              + promotion.constraints()
              + ". Delete those triples in the same change, and add them again in the next.");
    }
    if (objection instanceof Objection.NewStatementViolations fresh) {
      return new RefusalReason(
          "violation",
          "the result would violate "
              + fresh.violations().stream().map(StatementViolation::constraint).distinct().toList()
              + ".");
    }
    if (objection instanceof Objection.Unproven) {
      return new RefusalReason(
          "tie", "the result is not proven to be the best, so neither is it proven unique.");
    }
    return objection instanceof Objection.Tie
        ? new RefusalReason("tie", "several results are equally good, and none was chosen.")
        : new RefusalReason(
            "placeholder", "a required value is missing, and placeholders are refused.");
  }
}
