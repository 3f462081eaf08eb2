package org.ontoevolve.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Puts a formula in the place of each atom, and folds what is then constant, fixpoints too. */
public final class FormulaRewriter<A, B> {
  private final Function<A, Formula<B>> meaning;
  private final Map<A, Formula<B>> atoms = new HashMap<>();
  private final Map<Formula<A>, Formula<B>> rewritten = new HashMap<>();
  private final Deque<Formula<A>> undefined = new ArrayDeque<>();
  private final FormulaEvaluator<A> certain;

  public FormulaRewriter(Function<A, Formula<B>> meaning) {
    this.meaning = meaning;
    this.certain = FormulaEvaluator.certain(it -> atom(it).isTrue(), it -> !atom(it).isFalse());
  }

  public Formula<B> rewrite(Formula<A> formula) {
    Formula<B> result = part(formula);
    while (!undefined.isEmpty()) {
      Formula<A> fixpoint = undefined.remove();
      fixpoint.inputs().forEach(way -> part(fixpoint).follows(part(way)));
    }
    return result;
  }

  private Formula<B> part(Formula<A> formula) {
    Formula<B> result = rewritten.get(formula);
    if (result == null) {
      result =
          switch (formula.connective()) {
            case ATOM -> atom(formula.atom());
            case NOT -> part(formula.inputs().get(0)).not();
            case AT_LEAST -> count(formula);
            case FIXPOINT -> fixpoint(formula);
          };
      rewritten.put(formula, result);
    }
    return result;
  }

  private Formula<B> count(Formula<A> formula) {
    List<Formula<B>> inputs = new ArrayList<>();
    for (Formula<A> input : formula.inputs()) {
      inputs.add(part(input));
    }
    return Formula.atLeast(formula.bound(), inputs);
  }

  private Formula<B> fixpoint(Formula<A> formula) {
    if (certain.holds(formula) || certain.holds(formula.not())) {
      return Formula.constant(certain.holds(formula));
    }
    undefined.add(formula);
    return Formula.fixpoint();
  }

  private Formula<B> atom(A atom) {
    return atoms.computeIfAbsent(atom, meaning);
  }
}
