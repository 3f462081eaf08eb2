package org.ontoevolve.internal.opinion;

import java.math.BigDecimal;
import java.util.List;

/**
 * An old opinion that gives way to new ones. Each of its degrees falls to 1 minus the opposite one
 * that the new opinions force, and no further. Every inconsistency is between two degrees, so this
 * is the one least weakening.
 */
public record WeakenedOpinion(StatedOpinion before, Opinion after, List<OpinionConflict> causes) {
  /** The weakening for the conflicts of one opinion. */
  static WeakenedOpinion of(StatedOpinion before, List<OpinionConflict> causes) {
    Opinion after = before.opinion();
    for (OpinionConflict cause : causes) {
      BigDecimal room = BigDecimal.ONE.subtract(cause.opposite());
      after =
          cause.degree() == OpinionDegree.BELIEF
              ? new Opinion(room, after.disbelief())
              : new Opinion(after.belief(), room);
    }
    return new WeakenedOpinion(before, after, causes);
  }
}
