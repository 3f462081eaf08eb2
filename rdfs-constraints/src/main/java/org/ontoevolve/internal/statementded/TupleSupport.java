package org.ontoevolve.internal.statementded;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.ded.FormulaAtom;
import org.ontoevolve.internal.ded.StatementRelation;

/** Every derivation of some tuples that hold, down to the written triples. */
final class TupleSupport {
  private final Map<Tuple, List<List<Tuple>>> derivations = new LinkedHashMap<>();
  private final List<Tuple> goals;

  TupleSupport(ImpliedTuples rules, List<Tuple> goals) {
    this.goals = goals;
    for (Deque<Tuple> pending = new ArrayDeque<>(goals); !pending.isEmpty(); ) {
      Tuple tuple = pending.remove();
      List<List<Tuple>> bodies = new ArrayList<>();
      if (derivations.putIfAbsent(tuple, bodies) == null) {
        rules.derivations(tuple, (binding, body) -> bodies.add(TupleJoin.matched(body)));
        bodies.forEach(pending::addAll);
      }
    }
  }

  /** The triples that take part in any derivation. */
  Stream<Triple> everySource() {
    return derivations.keySet().stream().flatMap(tuple -> tuple.sources().stream());
  }

  /**
   * The triples of the cheapest derivation, in the order of reading. That a term is described is
   * taken for granted, since emptying a term is no way to mend it. So is what is given.
   */
  List<Triple> cheapest(ToLongFunction<Triple> price) {
    Map<Tuple, ChosenDerivation> best = new HashMap<>();
    List<Tuple> upwards = new ArrayList<>(derivations.keySet());
    Collections.reverse(upwards);
    for (Tuple tuple : upwards) {
      if (tuple.relation.predicate.equals(StatementRelation.DESCRIBED.keyword())
          || FormulaAtom.isGiven(tuple.relation.predicate)) {
        best.put(tuple, new ChosenDerivation(0, List.of(), List.of()));
      } else {
        tuple
            .sources()
            .forEach(
                source ->
                    offer(
                        best,
                        tuple,
                        new ChosenDerivation(
                            price.applyAsLong(source), List.of(source), List.of())));
      }
    }
    for (boolean improved = true; improved; ) {
      improved = false;
      for (Tuple tuple : upwards) {
        for (List<Tuple> body : derivations.getOrDefault(tuple, List.of())) {
          // A rule costs something too, so that no tuple is ever derived from itself.
          double cost =
              1
                  + body.stream()
                      .mapToDouble(part -> best.getOrDefault(part, ChosenDerivation.NONE).cost())
                      .sum();
          improved |= offer(best, tuple, new ChosenDerivation(cost, List.of(), body));
        }
      }
    }
    return sources(best);
  }

  private static boolean offer(
      Map<Tuple, ChosenDerivation> best, Tuple tuple, ChosenDerivation way) {
    boolean better = way.cost() < best.getOrDefault(tuple, ChosenDerivation.NONE).cost();
    if (better) {
      best.put(tuple, way);
    }
    return better;
  }

  private List<Triple> sources(Map<Tuple, ChosenDerivation> best) {
    Set<Triple> sources = new LinkedHashSet<>();
    Set<Tuple> seen = new HashSet<>();
    for (Deque<Tuple> pending = new ArrayDeque<>(goals); !pending.isEmpty(); ) {
      Tuple tuple = pending.pop();
      if (seen.add(tuple)) {
        ChosenDerivation way = best.getOrDefault(tuple, ChosenDerivation.NONE);
        sources.addAll(way.written());
        for (int i = way.body().size() - 1; i >= 0; i--) {
          pending.push(way.body().get(i));
        }
      }
    }
    return List.copyOf(sources);
  }

  private record ChosenDerivation(double cost, List<Triple> written, List<Tuple> body) {
    static final ChosenDerivation NONE =
        new ChosenDerivation(Double.POSITIVE_INFINITY, List.of(), List.of());
  }
}
