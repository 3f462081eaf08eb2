package org.ontoevolve.internal.report.change;

import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.evolution.Objection;

/** Why a valid result is not taken, as a word for programs and a sentence for people. */
record RefusalReason(String reason, String message) {
  static RefusalReason of(EvolutionStep.Refused refused) {
    if (refused.objection() instanceof Objection.Severe severe) {
      return new RefusalReason(
          "level",
          "the best result has a side-effect at level %d, and the limit is %d."
              .formatted(refused.result().level(), severe.maxLevel()));
    }
    if (refused.objection() instanceof Objection.Forbidden forbidden) {
      return new RefusalReason(
          "transition", TransitionBreaches.sentence(refused.problem().kb(), forbidden.breaches()));
    }
    if (refused.objection() instanceof Objection.NewViolations promotion) {
      return new RefusalReason(
          "promotion",
          "the change turns carried triples, such as annotations, into facts that violate "
              + promotion.constraints()
              + ". Delete those triples in the same change, and add them again in the next.");
    }
    return refused.objection() instanceof Objection.Tie
        ? new RefusalReason("tie", "several results are equally good, and none was chosen.")
        : new RefusalReason(
            "placeholder", "a required value is missing, and placeholders are refused.");
  }
}
