package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.strategy.CostModel;

/**
 * The clauses and effects without the witnesses that cannot be part of an optimum. An existential
 * head offers every term of a kind. If one of these witnesses is <em>plain</em>, in that it can
 * violate nothing and sets nothing off, then a dearer one that meets the same clauses can be
 * swapped for it at a gain. All that tie with it stay, so the choice is still clingo's.
 */
final class WitnessShortlist {
  /** A clause with fewer options is not worth the bookkeeping. */
  private static final int WIDE = 3;

  private final CostModel costModel;

  /** For each fact, the set of clauses that it meets on its own, and triggers that it averts. */
  private final Int2IntOpenHashMap meets = new Int2IntOpenHashMap();

  private final IntSetInterner sets = new IntSetInterner();
  private int counted;

  /** The facts that meet some clause only beside others. */
  private final IntSet entangled = new IntOpenHashSet();

  /** The facts whose holding can violate a clause or set off an effect. */
  private final IntSet harms = new IntOpenHashSet();

  private final IntSet dropped = new IntOpenHashSet();
  private final List<GroundClause> clauses = new ArrayList<>();
  private final List<ConditionalCost> effects = new ArrayList<>();

  WitnessShortlist(
      Collection<GroundClause> allClauses, List<ConditionalCost> allEffects, CostModel costModel) {
    this.costModel = costModel;
    if (allClauses.stream().anyMatch(WitnessShortlist::isWide)) {
      allClauses.forEach(this::count);
      allEffects.forEach(this::count);
      allClauses.stream().filter(WitnessShortlist::isWide).forEach(this::dropDearWitnesses);
    }
    allClauses.forEach(this::keep);
    allEffects.forEach(this::keep);
  }

  List<GroundClause> clauses() {
    return clauses;
  }

  List<ConditionalCost> effects() {
    return effects;
  }

  boolean isDropped(int fact) {
    return dropped.contains(fact);
  }

  /** The witnesses of each clause whose current witness has turned out to cause harm. */
  List<IntList> contested(FactOverlay world) {
    return clauses.stream()
        .filter(clause -> !harms.isEmpty() && clause.options.length > 1)
        .map(this::witnesses)
        .filter(facts -> facts.intStream().anyMatch(f -> world.holds(f) && harms.contains(f)))
        .toList();
  }

  private static boolean isWide(GroundClause clause) {
    return clause.options.length >= WIDE;
  }

  private void count(GroundClause clause) {
    harms.addAll(IntList.of(clause.body));
    int single = sets.with(IntSetInterner.EMPTY, counted++);
    for (int[] option : clause.options) {
      if (option.length == 1) {
        meets.put(option[0], sets.union(meets.get(option[0]), single));
      } else {
        entangled.addAll(IntList.of(option));
      }
    }
  }

  private void count(ConditionalCost effect) {
    for (IntList trigger : effect.triggers()) {
      int single = sets.with(IntSetInterner.EMPTY, counted++);
      for (int literal : trigger.toIntArray()) {
        if (FactLiterals.holds(literal)) {
          harms.add(FactLiterals.fact(literal));
        } else {
          int fact = FactLiterals.fact(literal);
          meets.put(fact, sets.union(meets.get(fact), single));
        }
      }
    }
  }

  /** The additions that meet a clause on their own, and help in no other way. */
  private IntList witnesses(GroundClause clause) {
    IntList facts = new IntArrayList();
    for (int[] option : clause.options) {
      if (option.length == 1
          && !costModel.isOriginal(option[0])
          && !entangled.contains(option[0])) {
        facts.add(option[0]);
      }
    }
    return facts;
  }

  private void dropDearWitnesses(GroundClause clause) {
    int[] witnesses = witnesses(clause).toIntArray();
    long[] costs = new long[witnesses.length];
    Int2LongOpenHashMap cheapestPlain = new Int2LongOpenHashMap();
    cheapestPlain.defaultReturnValue(Long.MAX_VALUE);
    for (int i = 0; i < witnesses.length; i++) {
      costs[i] = cost(witnesses[i]);
      int clausesMet = meets.get(witnesses[i]);
      if (!harms.contains(witnesses[i]) && costs[i] < cheapestPlain.get(clausesMet)) {
        cheapestPlain.put(clausesMet, costs[i]);
      }
    }
    for (int i = 0; i < witnesses.length; i++) {
      if (costs[i] > cheapestPlain.get(meets.get(witnesses[i]))) {
        dropped.add(witnesses[i]);
      }
    }
  }

  private long cost(int fact) {
    int level = costModel.level(fact);
    return level == CostModel.FREE ? 0 : ((long) level << 32) - costModel.depth(fact);
  }

  private void keep(GroundClause clause) {
    if (dropped.isEmpty()) {
      clauses.add(clause);
    } else if (Arrays.stream(clause.body).noneMatch(dropped::contains)) {
      int[][] options =
          Arrays.stream(clause.options)
              .filter(option -> option.length != 1 || !dropped.contains(option[0]))
              .toArray(int[][]::new);
      clauses.add(new GroundClause(clause.body, options, clause.awaitingWitness));
    }
  }

  private void keep(ConditionalCost effect) {
    if (dropped.isEmpty()) {
      effects.add(effect);
      return;
    }
    List<IntList> triggers = new ArrayList<>();
    for (IntList trigger : effect.triggers()) {
      IntList literals = new IntArrayList(trigger);
      literals.removeIf(
          literal -> !FactLiterals.holds(literal) && isDropped(FactLiterals.fact(literal)));
      if (literals.intStream().map(FactLiterals::fact).noneMatch(this::isDropped)) {
        triggers.add(literals);
      }
    }
    if (!triggers.isEmpty()) {
      effects.add(new ConditionalCost(triggers, effect.weight()));
    }
  }
}
