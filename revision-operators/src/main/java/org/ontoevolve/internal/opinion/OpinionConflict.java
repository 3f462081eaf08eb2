package org.ontoevolve.internal.opinion;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.dllite.TBox;
import org.ontoevolve.internal.dllite.TBoxAxiom;
import org.ontoevolve.internal.time.Deadline;

/**
 * A degree of an opinion that leaves no room for the opposite degree which the semantics forces.
 *
 * @param degree the belief or the disbelief of the opinion
 * @param opposite the forced degree; the two add up to more than 1
 * @param other the opinion that forces it, or null if the axioms alone do
 */
public record OpinionConflict(
    StatedOpinion stated,
    OpinionDegree degree,
    BigDecimal opposite,
    @Nullable StatedOpinion other,
    List<TBoxAxiom> axioms) {

  /** The conflicts of an opinion's two degrees with the strongest evidence against each. */
  static List<OpinionConflict> of(
      StatedOpinion stated, GroundAssertion ground, OpinionReasoner reasoner) {
    List<OpinionConflict> conflicts = new ArrayList<>(0);
    for (OpinionDegree degree : List.of(OpinionDegree.BELIEF, OpinionDegree.DISBELIEF)) {
      BigDecimal own = degree.of(stated.opinion());
      if (own.signum() > 0) {
        ForcedDegree against =
            degree == OpinionDegree.BELIEF ? reasoner.disbelief(ground) : reasoner.belief(ground);
        if (own.add(against.degree()).compareTo(BigDecimal.ONE) > 0) {
          conflicts.add(
              new OpinionConflict(
                  stated, degree, against.degree(), against.source(), against.axioms().get()));
        }
      }
    }
    return conflicts;
  }

  /**
   * Why opinions are inconsistent. If any statement gets an invalid opinion, then so does the
   * stated one that gave it its belief, so only those are looked at.
   */
  static List<OpinionConflict> within(
      List<StatedOpinion> opinions, TBox tbox, OpinionReasoner reasoner, Deadline deadline) {
    Map<Set<StatedOpinion>, OpinionConflict> byPair = new LinkedHashMap<>();
    for (StatedOpinion stated : opinions) {
      deadline.check();
      for (OpinionConflict conflict :
          of(stated, GroundAssertion.of(stated.assertion(), tbox), reasoner)) {
        StatedOpinion other = Objects.requireNonNullElse(conflict.other(), stated);
        byPair.putIfAbsent(Set.copyOf(List.of(stated, other)), conflict);
      }
    }
    return List.copyOf(byPair.values());
  }
}
