package org.ontoevolve.internal.transition;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.ded.TransitionConstraint;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.KbUpdate;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.TermDictionary;

/** A fact that comes or goes although a transition forbids it. */
public record TransitionBreach(TransitionConstraint transition, Triple fact, boolean added) {
  /** What a patch would break. The work depends on its reach, as a rule. */
  public static List<TransitionBreach> by(Kb kb, Patch patch) {
    if (transitions(kb).isEmpty()) {
      return List.of();
    }
    // One that was fitted to a change may have lost facts to it already.
    Kb before = kb.isReadAlone() ? kb : new Kb(kb.document(), kb.deds());
    KbUpdate update = KbUpdate.of(before, patch);
    if (update.flips().isEmpty()) {
      return between(before, update.kb());
    }
    FactOverlay world = update.kb().world();
    IntList flips = update.flips().get();
    return find(before, update.kb(), term -> subjects(world, flips, term));
  }

  /** What going from one knowledge base to another breaks, of the transitions of the later one. */
  public static List<TransitionBreach> between(Kb before, Kb after) {
    return find(
        before, after, term -> Stream.concat(subjects(before, term), subjects(after, term)));
  }

  static List<TransitionConstraint> transitions(Kb kb) {
    return kb.deds().given().transitions();
  }

  private static List<TransitionBreach> find(
      Kb before, Kb after, Function<Node, Stream<Node>> suspects) {
    List<TransitionBreach> breaches = new ArrayList<>();
    for (TransitionConstraint transition : transitions(after)) {
      suspects
          .apply(transition.term())
          .distinct()
          .sorted(NodeOrder.INSTANCE)
          .forEachOrdered(individual -> check(transition, individual, before, after, breaches));
    }
    return breaches;
  }

  private static void check(
      TransitionConstraint transition,
      Node individual,
      Kb before,
      Kb after,
      List<TransitionBreach> breaches) {
    Node term = transition.term();
    IndividualState then = IndividualState.of(before, individual, term);
    IndividualState now = IndividualState.of(after, individual, term);
    if (transition.unlessDeleted() && !now.exists()) {
      return;
    }
    for (Node value : without(then, now)) {
      if (!transition.mayLose(value, now.values())) {
        breaches.add(new TransitionBreach(transition, then.fact(individual, term, value), false));
      }
    }
    for (Node value : without(now, then)) {
      if (!transition.mayGain(value, then.values(), then.described())) {
        breaches.add(new TransitionBreach(transition, now.fact(individual, term, value), true));
      }
    }
  }

  private static List<Node> without(IndividualState one, IndividualState other) {
    return one.values().stream()
        .filter(value -> !other.values().contains(value))
        .sorted(NodeOrder.INSTANCE)
        .toList();
  }

  private static Stream<Node> subjects(Kb kb, Node term) {
    int id = kb.terms().find(term);
    FactOverlay world = kb.world();
    return id == TermDictionary.NONE
        ? Stream.empty()
        : Stream.of(FactRelation.TYPE, FactRelation.LINK)
            .flatMap(relation -> subjects(world, world.facts(relation, 1, id), term));
  }

  private static Stream<Node> subjects(FactOverlay world, IntList facts, Node term) {
    return facts
        .intStream()
        .filter(fact -> IndividualState.isOf(world, fact, term))
        .mapToObj(fact -> world.lexicon().node(world.table().argument(fact, 0)));
  }
}
