package org.ontoevolve.internal.chase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * The ways to replace atoms of a query by the body of a rule that would give them. An existential
 * variable may stand only for variables that the rest of the query does not mention.
 *
 * <p>Every set of atoms is tried, and not just the smallest. Otherwise a rewriting could be lost
 * with a query that is dropped for being covered by another.
 */
final class PieceUnifiers {
  private final ConjunctiveQuery query;
  private final ExistentialRule rule;
  private final int[] existentials;
  private final int[] headVariables;
  private final StepBudget effort;
  private final Consumer<ConjunctiveQuery> results;
  private final List<ChaseAtom> left = new ArrayList<>();

  private PieceUnifiers(
      ConjunctiveQuery query,
      ExistentialRule rule,
      StepBudget effort,
      Consumer<ConjunctiveQuery> results) {
    this.query = query;
    this.rule = rule;
    this.existentials = rule.existentials().toIntArray();
    this.headVariables = ChaseAtom.variables(rule.head()).toIntArray();
    this.effort = effort;
    this.results = results;
  }

  static void rewrite(
      ConjunctiveQuery query,
      ExistentialRule rule,
      StepBudget effort,
      Consumer<ConjunctiveQuery> results) {
    int offset = ChaseAtom.width(query.body());
    ExistentialRule apart =
        new ExistentialRule(shifted(rule.body(), offset), shifted(rule.head(), offset));
    int[] bindings =
        new int[offset + Math.max(ChaseAtom.width(rule.body()), ChaseAtom.width(rule.head()))];
    Arrays.setAll(bindings, i -> ~i);
    new PieceUnifiers(query, apart, effort, results).choose(0, bindings);
  }

  private static List<ChaseAtom> shifted(List<ChaseAtom> atoms, int offset) {
    return atoms.stream().map(atom -> atom.map(term -> term < 0 ? term - offset : term)).toList();
  }

  /** Decides for each atom from the next on whether it stays, or which head atom gives it. */
  private void choose(int next, int[] bindings) {
    effort.spend(1 + bindings.length);
    if (!keepsNullsApart(bindings)) {
      return;
    }
    if (next == query.body().size()) {
      if (left.size() < next) {
        IntUnaryOperator apply = term -> find(term, bindings);
        List<ChaseAtom> body =
            Stream.concat(left.stream(), rule.body().stream()).map(a -> a.map(apply)).toList();
        results.accept(new ConjunctiveQuery(query.answer().map(apply), body, query.clash()));
      }
      return;
    }
    ChaseAtom atom = query.body().get(next);
    left.add(atom);
    choose(next + 1, bindings);
    left.remove(left.size() - 1);
    for (ChaseAtom head : rule.head()) {
      if (head.predicate == atom.predicate) {
        int[] more = bindings.clone();
        if (unify(atom, head, more)) {
          choose(next + 1, more);
        }
      }
    }
  }

  private boolean keepsNullsApart(int[] bindings) {
    for (int existential : existentials) {
      int value = find(existential, bindings);
      if (value >= 0
          || count(headVariables, value, bindings) > 1
          || count(query.answer().terms, value, bindings) > 0
          || left.stream().anyMatch(atom -> count(atom.terms, value, bindings) > 0)) {
        return false;
      }
    }
    return true;
  }

  private static int count(int[] terms, int value, int[] bindings) {
    int count = 0;
    for (int term : terms) {
      count += find(term, bindings) == value ? 1 : 0;
    }
    return count;
  }

  private static boolean unify(ChaseAtom atom, ChaseAtom head, int[] bindings) {
    for (int i = 0; i < atom.terms.length; i++) {
      int one = find(atom.terms[i], bindings);
      int other = find(head.terms[i], bindings);
      if (other < 0) {
        bindings[~other] = one;
      } else if (one < 0) {
        bindings[~one] = other;
      } else if (one != other) {
        return false;
      }
    }
    return true;
  }

  private static int find(int term, int[] bindings) {
    int found = term;
    while (found < 0 && bindings[~found] != found) {
      found = bindings[~found];
    }
    return found;
  }
}
