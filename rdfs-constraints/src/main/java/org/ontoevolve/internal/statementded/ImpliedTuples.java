package org.ontoevolve.internal.statementded;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ontoevolve.internal.ded.StatementDed;

/**
 * Keeps the tuples closed under the rules. A loss first takes away all that might depend on it, and
 * then brings back what still has a derivation, which is sound for recursive rules too.
 */
final class ImpliedTuples {
  @SuppressWarnings("ArrayRecordComponent") // Rules are never compared.
  private record CompiledRule(int[] constants, TupleJoin body, TupleJoin head) {}

  private record BodyAtom(CompiledRule rule, int index) {}

  private final TupleStore store;
  private final List<CompiledRule> rules = new ArrayList<>();
  private final Map<TupleRelation, List<BodyAtom>> readers = new HashMap<>();
  private final Map<TupleRelation, List<CompiledRule>> writers = new HashMap<>();

  ImpliedTuples(TupleStore store, List<StatementDed> deds) {
    this.store = store;
    for (StatementDed ded : deds) {
      CompiledRule rule =
          new CompiledRule(
              store.constants(ded),
              new TupleJoin(store, ded.body()),
              new TupleJoin(store, ded.head().get(0)));
      rules.add(rule);
      writers.computeIfAbsent(rule.head().relation(0), unused -> new ArrayList<>()).add(rule);
      for (int i = 0; i < rule.body().size(); i++) {
        readers
            .computeIfAbsent(rule.body().relation(i), unused -> new ArrayList<>())
            .add(new BodyAtom(rule, i));
      }
    }
  }

  /** Derives all that follows from the tuples that hold. */
  void saturate() {
    List<Tuple> implied = new ArrayList<>();
    rules.forEach(rule -> fire(rule, rule.constants(), implied::add));
    gain(implied, tuple -> {});
  }

  /** Makes tuples hold, with what follows. The listener sees each once it holds. */
  void gain(Collection<Tuple> tuples, Consumer<Tuple> listener) {
    Deque<Tuple> pending = new ArrayDeque<>();
    Consumer<Tuple> admit =
        tuple -> {
          if (!tuple.holds) {
            tuple.holds = true;
            pending.add(tuple);
          }
        };
    tuples.forEach(admit);
    while (!pending.isEmpty()) {
      Tuple tuple = pending.remove();
      listener.accept(tuple);
      consequences(tuple, admit);
    }
  }

  /**
   * Takes back tuples that are no longer written, with what follows from them alone. The listener
   * sees each while it holds: before it goes, and again if it comes back.
   */
  void lose(Collection<Tuple> tuples, Consumer<Tuple> listener) {
    List<Tuple> gone = new ArrayList<>();
    for (Deque<Tuple> pending = new ArrayDeque<>(tuples); !pending.isEmpty(); ) {
      Tuple tuple = pending.remove();
      if (tuple.holds && tuple.sources().isEmpty()) {
        listener.accept(tuple);
        consequences(tuple, pending::add);
        tuple.holds = false;
        gone.add(tuple);
      }
    }
    gain(
        gone.stream().filter(tuple -> !derivations(tuple, (binding, body) -> false)).toList(),
        listener);
  }

  /** Visits the rule bodies that imply a tuple, and tells whether the visitor took them all. */
  boolean derivations(Tuple tuple, TupleJoin.MatchVisitor visitor) {
    for (CompiledRule rule : writers.getOrDefault(tuple.relation, List.of())) {
      int[] binding = rule.head().unify(0, tuple, rule.constants());
      if (binding != null && !rule.body().all(binding, visitor)) {
        return false;
      }
    }
    return true;
  }

  private void consequences(Tuple tuple, Consumer<Tuple> sink) {
    for (BodyAtom atom : readers.getOrDefault(tuple.relation, List.of())) {
      int[] binding = atom.rule().body().unify(atom.index(), tuple, atom.rule().constants());
      if (binding != null) {
        fire(atom.rule(), binding, sink);
      }
    }
  }

  private void fire(CompiledRule rule, int[] start, Consumer<Tuple> sink) {
    TupleRelation relation = rule.head().relation(0);
    rule.body()
        .all(
            start,
            (binding, body) -> {
              int[] terms = rule.head().terms(0, binding);
              if (!relation.declares || !store.properties.needsNoDeclaration(terms[0])) {
                sink.accept(relation.intern(terms));
              }
              return true;
            });
  }
}
