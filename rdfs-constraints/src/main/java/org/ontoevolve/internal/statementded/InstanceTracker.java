package org.ontoevolve.internal.statementded;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.ded.StatementDed;
import org.ontoevolve.internal.statement.StatementViolation;

/**
 * Tracks any constraint. An instance changes only with a tuple of its body or of its head, so only
 * those that such a tuple reaches are checked again.
 */
final class InstanceTracker implements ViolationTracker {
  private final TupleStore store;
  private final StatementDed ded;
  private final int[] constants;
  private final TupleJoin body;
  private final List<TupleJoin> options;
  private final VariableSymmetries symmetries;
  private final Set<List<Integer>> suspects = new HashSet<>();
  private final SortedMap<List<Node>, ViolatedInstance> violated =
      new TreeMap<>(ViolatedInstance.TERM_ORDER);

  InstanceTracker(TupleStore store, StatementDed ded) {
    this.store = store;
    this.ded = ded;
    this.constants = store.constants(ded);
    this.body = new TupleJoin(store, ded.body());
    this.options = ded.head().stream().map(option -> new TupleJoin(store, option)).toList();
    this.symmetries = new VariableSymmetries(ded);
  }

  @Override
  public void scan() {
    body.all(constants, (binding, tuples) -> isMet(binding) || suspect(binding));
    settle();
  }

  @Override
  public void notice(Tuple tuple) {
    notice(tuple, body, List.of());
    for (int i = 0; i < options.size(); i++) {
      notice(tuple, options.get(i), ded.head().get(i).existentials());
    }
  }

  private void notice(Tuple tuple, TupleJoin group, List<Integer> existentials) {
    for (int atom = 0; atom < group.size(); atom++) {
      int[] start =
          group.relation(atom).equals(tuple.relation) ? group.unify(atom, tuple, constants) : null;
      if (start != null) {
        existentials.forEach(slot -> start[slot] = TupleStore.UNBOUND);
        body.all(start, (binding, tuples) -> suspect(binding));
      }
    }
  }

  private boolean suspect(int[] binding) {
    suspects.add(Arrays.stream(binding).boxed().toList());
    return true;
  }

  @Override
  public void settle() {
    Set<List<Node>> confirmed = new HashSet<>();
    for (List<Integer> suspect : suspects) {
      int[] binding = suspect.stream().mapToInt(Integer::intValue).toArray();
      int[] least = symmetries.least(binding, store.terms);
      List<Node> terms = symmetries.terms(least, store.terms);
      if (confirmed.add(terms)) {
        violated.remove(terms);
        check(least, terms);
      }
    }
    suspects.clear();
  }

  private void check(int[] binding, List<Node> terms) {
    if (!isMet(binding)) {
      body.all(
          binding,
          (match, tuples) -> {
            violated.put(
                terms,
                new ViolatedInstance(
                    new StatementViolation(ded.name(), terms),
                    ded,
                    TupleJoin.matched(tuples),
                    Arrays.stream(match).boxed().toList()));
            return false;
          });
    }
  }

  private boolean isMet(int[] binding) {
    for (TupleJoin option : options) {
      if (option.any(binding)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Collection<ViolatedInstance> instances() {
    return violated.values();
  }
}
