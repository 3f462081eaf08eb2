package org.ontoevolve.internal.statementded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.ded.AtomGroup;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.FormulaAtom;
import org.ontoevolve.internal.ded.StatementDed;
import org.ontoevolve.internal.ded.TermGuard;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * The ways to exchange a constraint's variables that leave it the same. Bindings that differ only
 * by one of them are one instance.
 */
final class VariableSymmetries {
  /** Seven variables that are all alike have about this many orders. */
  private static final int MAX_TRIALS = 5040;

  private final StatementDed ded;
  private final List<Integer> variables;
  private final List<int[]> exchanges = new ArrayList<>();
  private final int[] identity;
  private int trials;

  VariableSymmetries(StatementDed ded) {
    this.ded = ded;
    this.variables =
        ded.body().atoms().stream()
            .flatMap(atom -> atom.slots().stream())
            .filter(slot -> ded.slots().get(slot) instanceof BindingSlot.Variable)
            .distinct()
            .sorted()
            .toList();
    this.identity = IntStream.range(0, ded.slots().size()).toArray();
    search(identity.clone(), 0);
  }

  /** Of the bindings that are one instance with this one, that with the least terms. */
  int[] least(int[] binding, TermDictionary terms) {
    int[] best = binding;
    for (int[] exchange : exchanges) {
      int[] other = Arrays.stream(exchange).map(slot -> binding[slot]).toArray();
      if (ViolatedInstance.TERM_ORDER.compare(terms(other, terms), terms(best, terms)) < 0) {
        best = other;
      }
    }
    return best;
  }

  /** The terms of the body's variables, in the order in which those first appear. */
  List<Node> terms(int[] binding, TermDictionary terms) {
    return variables.stream().map(slot -> terms.node(binding[slot])).toList();
  }

  private void search(int[] exchange, int next) {
    if (next == variables.size()) {
      trials++;
      if (!Arrays.equals(exchange, identity) && shape(exchange).equals(shape(identity))) {
        exchanges.add(exchange.clone());
      }
      return;
    }
    int slot = variables.get(next);
    for (int other : variables.subList(next, variables.size())) {
      if (trials < MAX_TRIALS && places(slot).equals(places(exchange[other]))) {
        int[] swapped = exchange.clone();
        swapped[slot] = exchange[other];
        swapped[other] = exchange[slot];
        search(swapped, next + 1);
      }
    }
  }

  /** Where a variable stands in the body. Only those that stand alike can be exchanged. */
  private Set<List<Object>> places(int slot) {
    Set<List<Object>> places = new HashSet<>();
    for (FormulaAtom atom : ded.body().atoms()) {
      for (int position = 0; position < atom.slots().size(); position++) {
        if (atom.slot(position) == slot) {
          places.add(List.of(atom.predicate(), position));
        }
      }
    }
    return places;
  }

  /** The formula under an exchange, as a value in which no order counts. */
  private Object shape(int[] exchange) {
    return List.of(
        shape(ded.body(), exchange),
        ded.head().stream().map(option -> shape(option, exchange)).collect(Collectors.toSet()));
  }

  private static Set<Object> shape(AtomGroup group, int[] exchange) {
    Function<Integer, Integer> rename =
        slot ->
            group.existentials().contains(slot)
                ? -1 - group.existentials().indexOf(slot)
                : exchange[slot];
    Set<Object> parts = new HashSet<>(Set.of(group.fresh()));
    group
        .atoms()
        .forEach(
            atom ->
                parts.add(List.of(atom.predicate(), atom.slots().stream().map(rename).toList())));
    for (TermGuard guard : group.guards()) {
      List<Integer> slots = guard.slots().stream().map(rename).toList();
      if (guard instanceof TermGuard.Equality equality) {
        parts.add(List.of(equality.equal(), Set.copyOf(slots)));
      } else if (guard instanceof TermGuard.Check check) {
        parts.add(List.of(check.test(), check.parameter(), check.expected(), slots));
      } else if (guard instanceof TermGuard.Value value) {
        parts.add(List.of(value.test(), value.expected(), slots));
      } else {
        parts.add(slots);
      }
    }
    return parts;
  }
}
