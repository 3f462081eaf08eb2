package org.ontoevolve.internal.statementsearch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.formula.FormulaEvaluator;
import org.ontoevolve.internal.statement.Justification;

/**
 * Conditions of which one must hold.
 *
 * @param formula one more of them, which may count, negate and nest
 * @param reason the violation that it avoids. A clause that rules out an earlier result, or that
 *     only limits an edit, has none.
 */
record EditClause(
    List<EditCondition> options,
    Optional<Formula<Integer>> formula,
    Optional<Justification> reason) {
  EditClause(List<EditCondition> options, Optional<Justification> reason) {
    this(options, Optional.empty(), reason);
  }

  /** The clause, unless its formula always holds. */
  static Optional<EditClause> of(
      List<EditCondition> options, Formula<Integer> formula, Optional<Justification> reason) {
    return formula.isTrue()
        ? Optional.empty()
        : Optional.of(
            new EditClause(options, Optional.of(formula).filter(it -> !it.isFalse()), reason));
  }

  /** Tells the clauses that a choice meets. The choice must not change meanwhile. */
  static Predicate<EditClause> metBy(IntSet choice) {
    FormulaEvaluator<Integer> evaluator =
        new FormulaEvaluator<>(edit -> choice.contains(edit.intValue()));
    return clause ->
        clause.options.stream().anyMatch(option -> option.holdsIn(choice))
            || clause.formula.filter(evaluator::holds).isPresent();
  }

  boolean isHopeless() {
    return options.isEmpty() && formula.isEmpty();
  }

  /** The edits of its options, without those of its formula. */
  IntStream edits() {
    return options.stream().flatMapToInt(EditCondition::edits);
  }

  /** The edits whose making helps to meet it, but for those in formulas that were seen before. */
  IntList helpers(Set<Formula<Integer>> seen) {
    IntList helpers = new IntArrayList();
    options.forEach(option -> helpers.addAll(option.made()));
    Deque<Formula<Integer>> pending = new ArrayDeque<>(formula.stream().toList());
    while (!pending.isEmpty()) {
      Formula<Integer> part = pending.remove();
      if (!seen.add(part)) {
        continue;
      }
      switch (part.connective()) {
        case ATOM -> helpers.add(part.atom().intValue());
        case NOT -> part.not().inputs().forEach(input -> pending.add(input.not()));
        default -> pending.addAll(part.inputs());
      }
    }
    return helpers;
  }

  Formula<Integer> asFormula() {
    List<Formula<Integer>> ways = new ArrayList<>(formula.stream().toList());
    for (EditCondition option : options) {
      List<Formula<Integer>> all = new ArrayList<>();
      option.made().forEach(edit -> all.add(Formula.of(edit)));
      option.undone().forEach(edit -> all.add(Formula.<Integer>of(edit).not()));
      ways.add(Formula.all(all));
    }
    return Formula.any(ways);
  }
}
