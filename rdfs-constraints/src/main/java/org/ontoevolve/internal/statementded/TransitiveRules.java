package org.ontoevolve.internal.statementded;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ontoevolve.internal.ded.AtomGroup;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.FormulaAtom;
import org.ontoevolve.internal.ded.StatementDed;
import org.ontoevolve.internal.ded.TermGuard;

/** Recognizes and builds the formulas of transitive closures. Its rules have one atom as head. */
final class TransitiveRules {
  private static final List<BindingSlot> XYZ =
      Stream.of("X", "Y", "Z").<BindingSlot>map(BindingSlot.Variable::new).toList();

  private TransitiveRules() {}

  static StatementDed rule(List<BindingSlot> slots, AtomGroup body, FormulaAtom head) {
    return new StatementDed(
        head.predicate(),
        StatementDed.Force.RULE,
        slots,
        body,
        List.of(new AtomGroup(List.of(head), List.of())),
        "");
  }

  static FormulaAtom head(StatementDed rule) {
    return rule.head().get(0).atoms().get(0);
  }

  /** The rules that make one predicate the closure of another. */
  static List<StatementDed> closure(String step, String closed) {
    return List.of(
        rule(XYZ, new AtomGroup(List.of(atom(step, 0, 1)), List.of()), atom(closed, 0, 1)),
        chain(step, closed, closed));
  }

  /** Whether a rule is {@code p(X,Y), p(Y,Z) -> p(X,Z)}. */
  static boolean isTransitivity(StatementDed rule) {
    String predicate = head(rule).predicate();
    return chained(rule).equals(List.of(predicate, predicate));
  }

  /** The rules, with each closure that is built one step at a time written as transitivity. */
  static List<StatementDed> normalize(List<StatementDed> rules) {
    Map<String, List<StatementDed>> byHead = new LinkedHashMap<>();
    rules.forEach(
        rule ->
            byHead.computeIfAbsent(head(rule).predicate(), unused -> new ArrayList<>()).add(rule));
    List<StatementDed> normal = new ArrayList<>();
    byHead.forEach(
        (predicate, own) -> {
          boolean linear =
              head(own.get(0)).isHelper()
                  && (isLinearClosure(predicate, own, 0) || isLinearClosure(predicate, own, 1));
          own.stream().filter(rule -> !linear || isCopy(rule)).forEach(normal::add);
          if (linear) {
            normal.add(chain(predicate, predicate, predicate));
          }
        });
    return normal;
  }

  /** Whether the rules copy some steps, and add each of the same steps at one end. */
  private static boolean isLinearClosure(String predicate, List<StatementDed> rules, int end) {
    Set<String> copied = new HashSet<>();
    Set<String> added = new HashSet<>();
    for (StatementDed rule : rules) {
      List<String> chain = chained(rule);
      if (isCopy(rule)) {
        copied.add(rule.body().atoms().get(0).predicate());
      } else if (!chain.isEmpty() && chain.get(1 - end).equals(predicate)) {
        added.add(chain.get(end));
      } else {
        return false;
      }
    }
    return copied.equals(added);
  }

  /**
   * The predicate of {@code p(X,X) -> false}, or of {@code p(X,Y), p(Y,X) -> false}, which may also
   * exempt {@code X = Y} in its body or its head.
   */
  static Optional<String> forbiddenCycle(StatementDed ded) {
    List<FormulaAtom> atoms = ded.body().atoms();
    if (atoms.isEmpty() || !hasVariablesOnly(ded) || atoms.get(0).slots().size() != 2) {
      return Optional.empty();
    }
    FormulaAtom first = atoms.get(0);
    FormulaAtom back = atom(first.predicate(), first.slot(1), first.slot(0));
    boolean cycle =
        first.equals(back)
            ? atoms.size() == 1 && ded.body().guards().isEmpty() && ded.head().isEmpty()
            : atoms.equals(List.of(first, back))
                && compares(ded.body(), false)
                && ded.head().stream()
                    .allMatch(option -> option.atoms().isEmpty() && compares(option, true));
    return cycle ? Optional.of(first.predicate()) : Optional.empty();
  }

  private static boolean compares(AtomGroup group, boolean equal) {
    return group.guards().stream()
        .allMatch(
            guard ->
                guard instanceof TermGuard.Equality test
                    && test.equal() == equal
                    && test.left() != test.right());
  }

  private static boolean isCopy(StatementDed rule) {
    return isPlain(rule, 1) && rule.body().atoms().get(0).slots().equals(head(rule).slots());
  }

  /** The predicates p and q of {@code p(X,Y), q(Y,Z) -> r(X,Z)}, and none of any other rule. */
  private static List<String> chained(StatementDed rule) {
    for (int i = 0; i < 2 && isPlain(rule, 2); i++) {
      FormulaAtom first = rule.body().atoms().get(i);
      FormulaAtom second = rule.body().atoms().get(1 - i);
      if (first.slot(1) == second.slot(0)
          && head(rule).slots().equals(List.of(first.slot(0), second.slot(1)))) {
        return List.of(first.predicate(), second.predicate());
      }
    }
    return List.of();
  }

  private static boolean isPlain(StatementDed rule, int atoms) {
    return hasVariablesOnly(rule)
        && rule.slots().size() == atoms + 1
        && rule.body().guards().isEmpty()
        && rule.body().atoms().size() == atoms
        && rule.body().atoms().stream()
            .allMatch(atom -> atom.slots().size() == 2 && !atom.isComputed());
  }

  private static boolean hasVariablesOnly(StatementDed ded) {
    return ded.slots().stream().allMatch(BindingSlot.Variable.class::isInstance);
  }

  private static StatementDed chain(String first, String second, String head) {
    return rule(
        XYZ,
        new AtomGroup(List.of(atom(first, 0, 1), atom(second, 1, 2)), List.of()),
        atom(head, 0, 2));
  }

  private static FormulaAtom atom(String predicate, int from, int to) {
    return new FormulaAtom(predicate, List.of(from, to));
  }
}
