package org.ontoevolve.internal.opinion;

import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.dllite.AssertionClash;
import org.ontoevolve.internal.dllite.ExclusionSide;
import org.ontoevolve.internal.dllite.NegativeAxiom;
import org.ontoevolve.internal.dllite.TBox;
import org.ontoevolve.internal.dllite.TBoxVertex;
import org.ontoevolve.internal.dllite.ValueEquality;
import org.ontoevolve.internal.opinion.StrongestEvidence.Support;
import org.ontoevolve.internal.time.Deadline;

/**
 * The most general opinions that Table 2 of Garcia et al., "Handling Uncertainty: An Extension of
 * DL-Lite with Subjective Logic", allows:
 *
 * <pre>
 *   B ⊑ C     b(C) ≥ b(B)   and   d(B) ≥ d(C)
 *   B ⊑ ¬C    d(C) ≥ b(B)   and   d(B) ≥ b(C)
 * </pre>
 *
 * R(a, b) counts as lying under ∃R(a) and ∃R⁻(b). Disbelief never turns into belief, so beliefs are
 * carried up once, and a disbelief is looked up among the ancestors when it is asked for.
 */
final class OpinionReasoner {
  private record Pair(Object subject, Object object) {
    /** Names that differ in a last digit have neighbouring hashes, which a sum would confuse. */
    @Override
    public int hashCode() {
      return HashCommon.mix(subject.hashCode()) + object.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair pair
          && subject.equals(pair.subject)
          && object.equals(pair.object);
    }
  }

  private final TBox tbox;
  private final Map<Object, StrongestEvidence> individuals = new LinkedHashMap<>();
  private final Map<Pair, StrongestEvidence> pairs = new LinkedHashMap<>();
  private final Map<TBoxVertex, DisjointVertices> rivals = new HashMap<>();

  OpinionReasoner(TBox tbox, List<StatedOpinion> opinions, Deadline deadline) {
    this.tbox = tbox;
    for (StatedOpinion stated : opinions) {
      deadline.check();
      for (GroundAssertion end : GroundAssertion.of(stated.assertion(), tbox).ends()) {
        add(new Support(stated, end));
      }
    }
  }

  private void add(Support support) {
    GroundAssertion end = support.end();
    StrongestEvidence individual =
        individuals.computeIfAbsent(
            ValueEquality.key(end.subject()),
            unused -> new StrongestEvidence(end.subject(), Node.ANY));
    StrongestEvidence own =
        end.vertex().isRole()
            ? pairs.computeIfAbsent(
                pair(end), unused -> new StrongestEvidence(end.subject(), end.object()))
            : individual;
    own.believe(end.vertex(), support);
    if (support.disbelief().signum() > 0) {
      own.disbelieve(end.vertex(), support);
    }
    if (support.belief().signum() == 0) {
      return;
    }
    for (TBoxVertex ancestor : end.vertex().ancestors()) {
      if (appliesTo(ancestor, end.subject())) {
        (ancestor.isRole() ? own : individual).believe(ancestor, support);
      }
    }
    for (ExclusionSide seat :
        end.vertex().isRole() ? end.vertex().seats() : List.<ExclusionSide>of()) {
      if (tbox.exclusion(seat).kind() == NegativeAxiom.Kind.FUNCTIONAL) {
        individual.offerValue(seat.member(), support);
      }
    }
  }

  /** A literal is in no class. */
  private static boolean appliesTo(TBoxVertex vertex, Node term) {
    return vertex.kind() != TBoxVertex.Kind.CLASS || !term.isLiteral();
  }

  Collection<StrongestEvidence> individuals() {
    return individuals.values();
  }

  /** The one spelling under which a known term's value is listed. */
  Node representative(Node term) {
    return term.isLiteral() ? individual(term).subject : term;
  }

  /** The pairs that some assertion is about, in both orders. */
  Collection<StrongestEvidence> pairs() {
    return pairs.values();
  }

  /** The most general opinion, which is a valid one if the opinions are consistent. */
  Opinion opinion(GroundAssertion ground) {
    return new Opinion(belief(ground).degree(), disbelief(ground).degree());
  }

  /** Whether a statement is stated, or has some belief. */
  boolean isSupported(GroundAssertion ground) {
    return isTop(ground) || profile(ground).believed.containsKey(ground.vertex());
  }

  private boolean isTop(GroundAssertion ground) {
    return ground.vertex().equals(tbox.top()) && !ground.subject().isLiteral();
  }

  ForcedDegree belief(GroundAssertion ground) {
    if (isTop(ground)) {
      return new ForcedDegree(BigDecimal.ONE, null, List::of);
    }
    Support support = profile(ground).believed.get(ground.vertex());
    return support == null
        ? ForcedDegree.NONE
        : new ForcedDegree(
            support.belief(),
            support.stated(),
            () -> support.end().vertex().axiomsUpTo(ground.vertex()));
  }

  ForcedDegree disbelief(GroundAssertion ground) {
    ForcedDegree best = ForcedDegree.NONE;
    for (GroundAssertion end : ground.ends()) {
      StrongestEvidence individual = individual(end.subject());
      StrongestEvidence pair = end.vertex().isRole() ? profile(end) : StrongestEvidence.EMPTY;
      best = fromAbove(end, individual, pair, best);
      DisjointVertices others = rivals.computeIfAbsent(end.vertex(), DisjointVertices::new);
      if (!others.isEmpty()) {
        best =
            fromRivals(
                end,
                others,
                end.subject().isLiteral() ? StrongestEvidence.EMPTY : individual,
                best);
        best = fromRivals(end, others, pair, best);
        best = end.vertex().isRole() ? fromOtherValues(end, individual, best) : best;
      }
    }
    return best;
  }

  private ForcedDegree fromAbove(
      GroundAssertion end,
      StrongestEvidence individual,
      StrongestEvidence pair,
      ForcedDegree sofar) {
    ForcedDegree best = sofar;
    TBoxVertex vertex = end.vertex();
    for (TBoxVertex ancestor : vertex.ancestors()) {
      if (ancestor.equals(tbox.bottom())) {
        return new ForcedDegree(BigDecimal.ONE, null, () -> vertex.axiomsUpTo(ancestor));
      }
      Support support = (ancestor.isRole() ? pair : individual).disbelieved(ancestor);
      if (support != null && best.isBelow(support.disbelief())) {
        best =
            new ForcedDegree(
                support.disbelief(), support.stated(), () -> vertex.axiomsUpTo(ancestor));
      }
    }
    return best;
  }

  private ForcedDegree fromRivals(
      GroundAssertion end, DisjointVertices others, StrongestEvidence profile, ForcedDegree sofar) {
    ForcedDegree best = sofar;
    for (Map.Entry<TBoxVertex, Support> entry : profile.believed.entrySet()) {
      Support support = entry.getValue();
      if (best.isBelow(support.belief())) {
        DisjointVertices.Rivalry rivalry = others.with(entry.getKey()).orElse(null);
        best = rivalry == null ? best : excluded(end, rivalry.own(), support, rivalry.other());
      }
    }
    return best;
  }

  private ForcedDegree fromOtherValues(
      GroundAssertion end, StrongestEvidence individual, ForcedDegree sofar) {
    ForcedDegree best = sofar;
    for (ExclusionSide seat : end.vertex().seats()) {
      if (tbox.exclusion(seat).kind() == NegativeAxiom.Kind.FUNCTIONAL) {
        Support support = individual.rivalValue(seat.member(), end.object());
        if (support != null && best.isBelow(support.belief())) {
          best = excluded(end, seat, support, seat);
        }
      }
    }
    return best;
  }

  private ForcedDegree excluded(
      GroundAssertion end, ExclusionSide own, Support rival, ExclusionSide other) {
    return new ForcedDegree(
        rival.belief(),
        rival.stated(),
        () ->
            AssertionClash.axioms(
                end.vertex(), own, tbox.exclusion(own), rival.end().vertex(), other));
  }

  private StrongestEvidence profile(GroundAssertion ground) {
    return ground.vertex().isRole()
        ? pairs.getOrDefault(pair(ground), StrongestEvidence.EMPTY)
        : individual(ground.subject());
  }

  private StrongestEvidence individual(Node term) {
    return individuals.getOrDefault(ValueEquality.key(term), StrongestEvidence.EMPTY);
  }

  private static Pair pair(GroundAssertion ground) {
    return new Pair(ValueEquality.key(ground.subject()), ValueEquality.key(ground.object()));
  }
}
