package org.ontoevolve.internal.transition;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.ded.TransitionConstraint;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.kb.FactTriples;

/** Tells the side-effects that would break a transition, so that the solver looks for others. */
public final class TransitionProtection {
  private final TransitionConstraint transition;
  private final Set<Node> leaving = new HashSet<>();
  private final Map<Node, Set<Node>> offered = new HashMap<>();

  private TransitionProtection(TransitionConstraint transition, ChangeRequest request) {
    this.transition = transition;
    FactOverlay world = request.world();
    for (RequestedFact demand : request.demands()) {
      if (demand.holds() && IndividualState.isOf(world, demand.fact(), transition.term())) {
        Triple fact = FactTriples.triple(world, demand.fact());
        offered.computeIfAbsent(fact.getSubject(), unused -> new HashSet<>()).add(fact.getObject());
      } else if (transition.unlessDeleted()
          && !demand.holds()
          && world.table().relation(demand.fact()) == FactRelation.INDIVIDUAL) {
        leaving.add(FactTriples.triple(world, demand.fact()).getSubject());
      }
    }
  }

  /** A protection for each transition of the request's knowledge base. */
  public static List<Protection> of(ChangeRequest request) {
    return TransitionBreach.transitions(request.kb()).stream()
        .<Protection>map(
            each -> new Protection.Kept(each, new TransitionProtection(each, request)::forbids))
        .toList();
  }

  private boolean forbids(FactOverlay before, int fact) {
    Node term = transition.term();
    int subject = before.table().argument(fact, 0);
    if (before.table().relation(fact) == FactRelation.INDIVIDUAL) {
      // Only the change itself may delete an individual, and so excuse the loss of its facts.
      return transition.unlessDeleted()
          && !IndividualState.of(before, subject, term).values().isEmpty();
    }
    if (!IndividualState.isOf(before, fact, term)) {
      return false;
    }
    Triple triple = FactTriples.triple(before, fact);
    IndividualState standing = IndividualState.of(before, subject, term);
    if (!before.holds(fact)) {
      return !transition.mayGain(triple.getObject(), standing.values(), standing.described());
    }
    Set<Node> left = new HashSet<>(standing.values());
    left.addAll(offered.getOrDefault(triple.getSubject(), Set.of()));
    left.remove(triple.getObject());
    return !leaving.contains(triple.getSubject()) && !transition.mayLose(triple.getObject(), left);
  }
}
