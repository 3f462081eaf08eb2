package org.ontoevolve.internal.report;

import org.ontoevolve.internal.evolution.Evolution;
import org.ontoevolve.internal.evolution.Objection;

/** Why a valid result is not taken, as a word for programs and a sentence for people. */
record Refusal(String reason, String message) {
  static Refusal of(Evolution.Refused refused) {
    if (refused.objection() instanceof Objection.Severe severe) {
      return new Refusal(
          "level",
          "the best result has a side-effect at level %d, and the limit is %d."
              .formatted(refused.result().level(), severe.maxLevel()));
    }
    if (refused.objection() instanceof Objection.Forbidden forbidden) {
      return new Refusal(
          "transition", BreachText.sentence(refused.problem().kb(), forbidden.breaches()));
    }
    if (refused.objection() instanceof Objection.NewViolations promotion) {
      return new Refusal(
          "promotion",
          "the change turns carried triples, such as annotations, into facts that violate "
              + promotion.constraints()
              + ". Delete those triples in the same change, and add them again in the next.");
    }
    return refused.objection() instanceof Objection.Tie
        ? new Refusal("tie", "several results are equally good, and none was chosen.")
        : new Refusal("placeholder", "a required value is missing, and placeholders are refused.");
  }
}
