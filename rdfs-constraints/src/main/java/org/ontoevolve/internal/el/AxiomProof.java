package org.ontoevolve.internal.el;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.liveontologies.puli.Inference;
import org.liveontologies.puli.Proof;
import org.semanticweb.elk.owlapi.wrapper.ElkObjectWrap;
import org.semanticweb.elk.proofs.InternalJustifier;
import org.semanticweb.owlapi.model.OWLAxiom;

/**
 * The inferences by which ELK derives a goal, from which minimal sets of axioms are picked. ELK's
 * threads find inferences in any order, so a pick rests only on the costs of conclusions and on the
 * order of axioms, which that cannot change.
 */
final class AxiomProof {
  private static final long UNDERIVED = Long.MAX_VALUE;
  private static final long MAX_COST = Long.MAX_VALUE / 4;

  /** An axiom that may be deleted weighs as much as a long chain of those that may not. */
  private static final long EDITABLE_COST = 1000;

  /** An inference; conclusions are numbered, and the goal is 0. */
  @SuppressWarnings("ArrayRecordComponent")
  private record ProofRule(int conclusion, int[] premises, List<OWLAxiom> axioms) {}

  private record CostedConclusion(int conclusion, long cost) {}

  private final List<ProofRule> rules = new ArrayList<>();
  private final List<List<Integer>> rulesFor = new ArrayList<>();
  private final List<List<Integer>> rulesUsing = new ArrayList<>();
  private final List<Integer> withoutPremises = new ArrayList<>();

  AxiomProof(Proof<Inference<Object>> proof, Object goal) {
    InternalJustifier justifier = new InternalJustifier();
    List<Object> conclusions = new ArrayList<>();
    Map<Object, Integer> numbers = new HashMap<>();
    Function<Object, Integer> number =
        conclusion -> {
          conclusions.add(conclusion);
          rulesFor.add(new ArrayList<>(2));
          rulesUsing.add(new ArrayList<>(2));
          return conclusions.size() - 1;
        };
    numbers.put(goal, number.apply(goal));
    for (int next = 0; next < conclusions.size(); next++) {
      for (Inference<Object> inference : proof.getInferences(conclusions.get(next))) {
        int[] premises =
            inference.getPremises().stream()
                .mapToInt(premise -> numbers.computeIfAbsent(premise, number))
                .distinct()
                .toArray();
        List<OWLAxiom> used =
            justifier.getJustification(inference).stream()
                .map(axiom -> (OWLAxiom) ((ElkObjectWrap<?>) axiom).getOwlObject())
                .toList();
        rulesFor.get(next).add(rules.size());
        Arrays.stream(premises).forEach(premise -> rulesUsing.get(premise).add(rules.size()));
        if (premises.length == 0) {
          withoutPremises.add(rules.size());
        }
        rules.add(new ProofRule(next, premises, used));
      }
    }
  }

  /** Whether the goal follows from the usable axioms alone. */
  boolean derives(Predicate<OWLAxiom> usable) {
    return costs(axiom -> usable.test(axiom) ? 0 : UNDERIVED)[0] != UNDERIVED;
  }

  /** A minimal set of usable axioms that gives the goal, with few editable ones, and short. */
  Optional<Set<OWLAxiom>> justification(Predicate<OWLAxiom> usable, Predicate<OWLAxiom> editable) {
    Map<OWLAxiom, Long> weights = new HashMap<>();
    ToLongFunction<OWLAxiom> weight =
        axiom ->
            weights.computeIfAbsent(
                axiom,
                unused ->
                    !usable.test(axiom) ? UNDERIVED : editable.test(axiom) ? EDITABLE_COST : 1);
    long[] costs = costs(weight);
    if (costs[0] == UNDERIVED) {
      return Optional.empty();
    }
    Set<OWLAxiom> kept = axiomsOfCheapestDerivations(costs, weight);
    Comparator<OWLAxiom> dearestFirst = Comparator.comparingLong(weight).reversed();
    for (OWLAxiom axiom :
        kept.stream().sorted(dearestFirst.thenComparing(Comparator.reverseOrder())).toList()) {
      kept.remove(axiom);
      if (!derives(kept::contains)) {
        kept.add(axiom);
      }
    }
    return Optional.of(kept);
  }

  private Set<OWLAxiom> axiomsOfCheapestDerivations(long[] costs, ToLongFunction<OWLAxiom> weight) {
    Set<OWLAxiom> axioms = new HashSet<>();
    Set<Integer> seen = new HashSet<>(Set.of(0));
    for (Deque<Integer> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      int conclusion = pending.remove();
      for (int index : rulesFor.get(conclusion)) {
        ProofRule rule = rules.get(index);
        if (cost(rule, costs, weight) == costs[conclusion]) {
          axioms.addAll(rule.axioms());
          Arrays.stream(rule.premises()).filter(seen::add).forEach(pending::add);
        }
      }
    }
    return axioms;
  }

  /** The cost of each conclusion's cheapest derivation, by Knuth's form of Dijkstra's algorithm. */
  private long[] costs(ToLongFunction<OWLAxiom> weight) {
    long[] costs = new long[rulesFor.size()];
    Arrays.fill(costs, UNDERIVED);
    Queue<CostedConclusion> queue =
        new PriorityQueue<>(Comparator.comparingLong(CostedConclusion::cost));
    Consumer<Integer> offer =
        index -> {
          ProofRule rule = rules.get(index);
          long cost = cost(rule, costs, weight);
          if (cost < costs[rule.conclusion()]) {
            queue.add(new CostedConclusion(rule.conclusion(), cost));
          }
        };
    withoutPremises.forEach(offer);
    while (!queue.isEmpty()) {
      CostedConclusion next = queue.remove();
      if (costs[next.conclusion()] == UNDERIVED) {
        costs[next.conclusion()] = next.cost();
        rulesUsing.get(next.conclusion()).forEach(offer);
      }
    }
    return costs;
  }

  private static long cost(ProofRule rule, long[] costs, ToLongFunction<OWLAxiom> weight) {
    long sum = 0;
    for (int premise : rule.premises()) {
      if (costs[premise] == UNDERIVED) {
        return UNDERIVED;
      }
      sum = Math.min(MAX_COST, sum + costs[premise]);
    }
    for (OWLAxiom axiom : rule.axioms()) {
      long each = weight.applyAsLong(axiom);
      if (each == UNDERIVED) {
        return UNDERIVED;
      }
      sum = Math.min(MAX_COST, sum + each);
    }
    return sum;
  }
}
