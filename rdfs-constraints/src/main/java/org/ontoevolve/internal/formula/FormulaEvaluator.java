package org.ontoevolve.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Tells which formulas hold once their atoms are given. It remembers each part, so any number of
 * formulas take time linear in the parts that they have between them.
 */
public final class FormulaEvaluator<A> {
  private final Predicate<A> atoms;
  private final Map<Formula<A>, Boolean> known = new HashMap<>();
  private FormulaEvaluator<A> ofNegated = this;

  public FormulaEvaluator(Predicate<A> atoms) {
    this.atoms = atoms;
  }

  /** With some atoms undecided, finds formulas that hold however those are decided. */
  static <A> FormulaEvaluator<A> certain(Predicate<A> mustHold, Predicate<A> mayHold) {
    FormulaEvaluator<A> certain = new FormulaEvaluator<>(mustHold);
    certain.ofNegated = new FormulaEvaluator<>(mayHold);
    certain.ofNegated.ofNegated = certain;
    return certain;
  }

  public boolean holds(Formula<A> formula) {
    Boolean value = known.get(formula);
    if (value != null) {
      return value;
    }
    boolean holds =
        switch (formula.connective()) {
          case ATOM -> atoms.test(formula.atom());
          case NOT -> !ofNegated.holds(formula.inputs().get(0));
          case AT_LEAST -> count(formula) >= formula.bound();
          case FIXPOINT -> derive(formula);
        };
    known.put(formula, holds);
    return holds;
  }

  private int count(Formula<A> formula) {
    int count = 0;
    for (Formula<A> input : formula.inputs()) {
      count += holds(input) ? 1 : 0;
    }
    return count;
  }

  /** Starts from all false below a fixpoint, and passes each truth upward once. */
  private boolean derive(Formula<A> fixpoint) {
    Map<Formula<A>, List<Formula<A>>> users = new HashMap<>();
    Map<Formula<A>, Integer> missing = new HashMap<>(Map.of(fixpoint, 1));
    Deque<Formula<A>> derived = new ArrayDeque<>();
    for (Deque<Formula<A>> pending = new ArrayDeque<>(List.of(fixpoint)); !pending.isEmpty(); ) {
      Formula<A> part = pending.remove();
      for (Formula<A> input : part.inputs()) {
        if (!users.containsKey(input) && !missing.containsKey(input)) {
          if (!isLeaf(input)) {
            missing.put(input, input.bound());
            pending.add(input);
          } else if (holds(input)) {
            derived.add(input);
          }
        }
        users.computeIfAbsent(input, it -> new ArrayList<>()).add(part);
      }
    }
    while (!derived.isEmpty()) {
      for (Formula<A> user : users.getOrDefault(derived.remove(), List.of())) {
        if (missing.merge(user, -1, Integer::sum) == 0) {
          derived.add(user);
        }
      }
    }
    missing.forEach((part, lacking) -> known.put(part, lacking <= 0));
    return known.getOrDefault(fixpoint, false);
  }

  private boolean isLeaf(Formula<A> formula) {
    return known.containsKey(formula)
        || formula.connective() == Formula.Connective.NOT
        || formula.inputs().isEmpty();
  }
}
