package org.ontoevolve.internal.chase;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The part of a knowledge base that bears on some goals.
 *
 * @param facts all the facts; only those of the {@code predicates} matter
 * @param equalities the equality-generating dependencies, if they can merge nulls to any effect
 */
record RelevantRules(
    ChaseSignature vocabulary,
    List<ChaseAtom> facts,
    BitSet predicates,
    List<ExistentialRule> rules,
    List<ConjunctiveQuery> equalities) {
  /** What the goals depend on, through the rules and through the equalities. */
  static RelevantRules of(
      ChaseSignature vocabulary,
      List<ChaseAtom> facts,
      List<ExistentialRule> rules,
      List<ConjunctiveQuery> equalities,
      List<ConjunctiveQuery> goals) {
    RelevantRules plain = reaching(vocabulary, facts, rules, List.of(), goals);
    if (equalities.isEmpty() || !plain.hasNulls()) {
      return plain;
    }
    List<ConjunctiveQuery> merging =
        new EqualityDependencies(vocabulary, facts, rules).merging(equalities, plain.predicates());
    return merging.isEmpty() ? plain : reaching(vocabulary, facts, rules, merging, goals);
  }

  private static RelevantRules reaching(
      ChaseSignature vocabulary,
      List<ChaseAtom> facts,
      List<ExistentialRule> rules,
      List<ConjunctiveQuery> equalities,
      List<ConjunctiveQuery> goals) {
    Map<Integer, List<ExistentialRule>> byHead = byHead(rules);
    BitSet needed = new BitSet();
    Deque<ChaseAtom> open = new ArrayDeque<>();
    goals.forEach(goal -> open.addAll(goal.body()));
    equalities.forEach(equality -> open.addAll(equality.body()));
    while (!open.isEmpty()) {
      int predicate = open.pop().predicate;
      if (!needed.get(predicate)) {
        needed.set(predicate);
        byHead.getOrDefault(predicate, List.of()).forEach(rule -> open.addAll(rule.body()));
      }
    }
    List<ExistentialRule> kept = new ArrayList<>();
    for (ExistentialRule rule : rules) {
      List<ChaseAtom> head =
          rule.head().stream().filter(atom -> needed.get(atom.predicate)).toList();
      kept.addAll(new ExistentialRule(rule.body(), head).pieces());
    }
    return new RelevantRules(vocabulary, facts, needed, kept, equalities);
  }

  /** The rules by the predicates of their heads. */
  static Map<Integer, List<ExistentialRule>> byHead(List<ExistentialRule> rules) {
    Map<Integer, List<ExistentialRule>> byHead = new HashMap<>();
    for (ExistentialRule rule : rules) {
      rule.head().stream()
          .map(atom -> atom.predicate)
          .distinct()
          .forEach(each -> byHead.computeIfAbsent(each, unused -> new ArrayList<>()).add(rule));
    }
    return byHead;
  }

  private boolean hasNulls() {
    return !vocabulary.nulls().isEmpty()
        || rules.stream().anyMatch(rule -> !rule.existentials().isEmpty());
  }

  boolean isLinear() {
    return rules.stream().allMatch(rule -> rule.body().size() == 1);
  }

  /** The same rules, over at most so many facts of each predicate. */
  RelevantRules sample(int each) {
    int[] counts = new int[vocabulary.predicates()];
    List<ChaseAtom> few = new ArrayList<>();
    for (ChaseAtom fact : facts) {
      if (counts[fact.predicate]++ < each) {
        few.add(fact);
      }
    }
    return new RelevantRules(vocabulary, few, predicates, rules, equalities);
  }

  RelevantRules withoutRules() {
    return new RelevantRules(vocabulary, facts, predicates, List.of(), List.of());
  }
}
