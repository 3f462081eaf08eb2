package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.strategy.CostModel;

/**
 * The consequences of every result tried so far, parents first. Those of earlier results are kept,
 * because they tell clingo what it would cost to go back there.
 *
 * <p>A consequence's <em>support</em> is the open facts that it relies on. Facts with the same
 * supports are interchangeable to the solver, and reach it as one {@link ConditionalCost}.
 */
final class SideEffectLog {
  private final Assignment assignment;
  private final CostModel costModel;
  private final List<DeterministicSideEffect> history = new ArrayList<>();
  private final IntSetInterner sets = new IntSetInterner();

  SideEffectLog(Assignment assignment) {
    this.assignment = assignment;
    this.costModel = assignment.problem.costModel();
  }

  /** Takes the facts that the file implies as consequences of the written ones, for a repair. */
  void adoptClosure() {
    Kb kb = assignment.problem.kb();
    for (int fact = kb.writtenCount(); fact < kb.table().size(); fact++) {
      if (!costModel.isOriginal(fact)) {
        int[] premises = kb.derivations().premises(fact);
        Arrays.setAll(premises, i -> FactLiterals.of(premises[i], true));
        add(infer(fact, premises));
      }
    }
  }

  /** The consequence that a fact would be of some literals, which must hold. */
  DeterministicSideEffect infer(int fact, int[] premises) {
    @Nullable DeterministicSideEffect[] parents = new DeterministicSideEffect[premises.length];
    int grade = DeterministicSideEffect.CERTAIN;
    int support = IntSetInterner.EMPTY;
    for (int i = 0; i < premises.length; i++) {
      int premise = FactLiterals.fact(premises[i]);
      DeterministicSideEffect parent = assignment.following(premise);
      parents[i] = parent;
      if (parent != null) {
        grade = Math.min(grade, parent.grade);
        support = sets.union(support, parent.support);
      } else if (assignment.isOpen(premise)) {
        support = sets.with(support, premises[i]);
      } else {
        grade = Math.min(grade, costModel.level(premise));
      }
    }
    return new DeterministicSideEffect(fact, premises, parents, grade, support);
  }

  void add(DeterministicSideEffect consequence) {
    history.add(consequence);
    assignment.register(consequence);
    assignment.set(consequence.fact, !costModel.isOriginal(consequence.fact));
  }

  /** A violated clause with each following fact replaced by the facts that it rests on. */
  GroundClause resolve(GroundClause clause) {
    IntArrayList pending = new IntArrayList();
    List<int[]> options = new ArrayList<>();
    for (int fact : clause.body) {
      pending.add(FactLiterals.of(fact, true));
    }
    for (int[] option : clause.options) {
      if (option.length == 1) {
        pending.add(FactLiterals.of(option[0], false));
      } else {
        options.add(option);
      }
    }
    IntSet seen = new IntLinkedOpenHashSet(pending);
    IntList body = new IntArrayList();
    for (int next = 0; next < pending.size(); next++) {
      int literal = pending.getInt(next);
      int fact = FactLiterals.fact(literal);
      DeterministicSideEffect consequence = assignment.following(fact);
      if (consequence != null && assignment.world.holds(fact) == FactLiterals.holds(literal)) {
        for (int premise : consequence.premises) {
          if (seen.add(premise)) {
            pending.add(premise);
          }
        }
      } else if (FactLiterals.holds(literal)) {
        body.add(fact);
      } else {
        options.add(new int[] {fact});
      }
    }
    return new GroundClause(
        body.toIntArray(), options.toArray(new int[0][]), clause.awaitingWitness);
  }

  /** Brings supports up to date, and undoes the consequences whose premises have changed. */
  void review() {
    int open;
    do {
      open = assignment.openFacts().size();
      for (DeterministicSideEffect consequence : history) {
        review(consequence);
      }
      history.removeIf(consequence -> consequence.obsolete);
    } while (assignment.openFacts().size() > open);
  }

  private void review(DeterministicSideEffect consequence) {
    if (assignment.isOpen(consequence.fact) || assignment.isFixed(consequence.fact)) {
      consequence.obsolete = true;
      consequence.active = false;
      return;
    }
    boolean active = consequence.active;
    consequence.support = IntSetInterner.EMPTY;
    for (int i = 0; i < consequence.premises.length; i++) {
      active &= reviewPremise(consequence, consequence.premises[i], consequence.parents[i]);
    }
    if (consequence.active && (!active || consequence.obsolete)) {
      consequence.active = false;
      assignment.set(consequence.fact, costModel.isOriginal(consequence.fact));
    }
  }

  /** Adds what a premise brings to the support, and tells whether the premise still stands. */
  private boolean reviewPremise(
      DeterministicSideEffect consequence, int literal, @Nullable DeterministicSideEffect parent) {
    int fact = FactLiterals.fact(literal);
    boolean stands = assignment.world.holds(fact) == FactLiterals.holds(literal);
    if (assignment.isOpen(fact)) {
      consequence.support = sets.with(consequence.support, literal);
      // What followed from a fact that has since been opened is derived again, from that fact.
      return stands && parent == null;
    } else if (assignment.isFixed(fact)) {
      consequence.obsolete |= !stands;
    } else if (parent != null) {
      consequence.obsolete |= parent.obsolete;
      consequence.support = sets.union(consequence.support, parent.support);
      return parent.active;
    } else if (!stands) {
      consequence.obsolete = true;
    } else if (assignment.hasFollowed(fact)) {
      // Some choice flips this fact, so it cannot be taken for granted: clingo must see it.
      if (consequence.active) {
        assignment.open(fact);
      } else {
        consequence.obsolete = true;
      }
    }
    return stands;
  }

  /** The consequences that depend on a choice, grouped by their supports and their level. */
  List<ConditionalCost> effects() {
    FactSet unconditional = new FactSet();
    for (DeterministicSideEffect consequence : history) {
      if (consequence.support == IntSetInterner.EMPTY) {
        unconditional.add(consequence.fact);
      }
    }
    Int2IntMap supportsOfFact = new Int2IntLinkedOpenHashMap();
    for (DeterministicSideEffect consequence : history) {
      if (!unconditional.contains(consequence.fact)) {
        supportsOfFact.put(
            consequence.fact, sets.with(supportsOfFact.get(consequence.fact), consequence.support));
      }
    }
    Long2ObjectLinkedOpenHashMap<IntList> groups = new Long2ObjectLinkedOpenHashMap<>();
    for (Int2IntMap.Entry entry : supportsOfFact.int2IntEntrySet()) {
      long key = ((long) entry.getIntValue() << 32) + costModel.level(entry.getIntKey());
      groups.computeIfAbsent(key, unused -> new IntArrayList()).add(entry.getIntKey());
    }
    List<ConditionalCost> effects = new ArrayList<>();
    for (IntList facts : groups.values()) {
      IntList supports = sets.members(supportsOfFact.get(facts.getInt(0)));
      effects.add(
          new ConditionalCost(
              supports.intStream().mapToObj(sets::members).toList(),
              LevelWeight.of(facts, costModel)));
    }
    return effects;
  }
}
