package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.ontoevolve.internal.strategy.CostModel;

/**
 * Some parts that share a solver call. Everything is numbered afresh from 0, since clingo keeps
 * each symbol that it has ever seen.
 */
final class PartBatch {
  private final List<IndependentPart> parts;
  private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
  private final IntList facts = new IntArrayList();

  /** The edits whose fact holds at the start, and which therefore delete it. */
  private final BitSet originals = new BitSet();

  private final List<LevelWeight> weights = new ArrayList<>();

  /** For each level that has an effect, a depth that the mean of none of them exceeds. */
  private final Int2IntSortedMap deepest = new Int2IntAVLTreeMap();

  PartBatch(List<IndependentPart> parts, CostModel costModel) {
    this.parts = parts;
    parts.forEach(part -> facts.addAll(part.facts()));
    for (int fact : facts.toIntArray()) {
      numbers.put(fact, weights.size());
      originals.set(weights.size(), costModel.isOriginal(fact));
      weights.add(LevelWeight.of(IntList.of(fact), costModel));
    }
    parts.forEach(part -> part.effects().forEach(effect -> weights.add(effect.weight())));
    for (LevelWeight weight : weights) {
      if (weight.level() != CostModel.FREE) {
        int mean = (int) ((weight.depth() + weight.count() - 1) / weight.count());
        deepest.mergeInt(weight.level(), mean, Math::max);
      }
    }
  }

  /** The facts that a choice of edits flips. */
  IntSet flips(IntSet choice) {
    IntSet flips = new IntOpenHashSet();
    choice.forEach(edit -> flips.add(facts.getInt(edit)));
    return flips;
  }

  /**
   * The parts as a program, in which an edit flips a fact.
   *
   * @param best tells the side-effects of the result that a {@link SearchGoal#TIE} must differ from
   * @param current tells those of the result that is being tried
   */
  ChoiceProgram program(SearchGoal goal, IntPredicate best, IntPredicate current) {
    ChoiceProgram program = new ChoiceProgram();
    facts.forEach(fact -> program.edit());
    for (IndependentPart part : parts) {
      part.clauses().forEach(clause -> program.clause(waysOut(clause)));
      for (ConditionalCost effect : part.effects()) {
        program.effect(effect.triggers().stream().map(this::condition).toList());
      }
      if (goal == SearchGoal.TIE) {
        int[] edits = part.facts().intStream().map(numbers::get).toArray();
        program.avoid(edits, edit -> best.test(facts.getInt(edit)));
      }
    }
    for (int effect = 0; effect < weights.size(); effect++) {
      // Among ties, BEST keeps the current result, or it could go from one to another for ever.
      boolean strays =
          goal == SearchGoal.BEST && effect < facts.size() && !current.test(facts.getInt(effect));
      int tieBreak = goal == SearchGoal.CANONICAL ? weights.get(effect).tieBreak() : strays ? 1 : 0;
      weigh(program, effect, tieBreak);
    }
    return program;
  }

  private void weigh(ChoiceProgram program, int effect, int tieBreak) {
    LevelWeight weight = weights.get(effect);
    int level = weight.level();
    if (weight.orphan()) {
      program.orphan(effect);
    } else if (level == CostModel.FREE) {
      program.implied(effect, weight.count());
    } else {
      long shallowness = (long) deepest.get(level) * weight.count() - weight.depth();
      program.edits(effect, level, weight.count());
      program.shallowness(effect, level, Math.toIntExact(shallowness));
      program.written(effect, weight.written());
      program.tieBreak(effect, tieBreak);
    }
  }

  /** The conditions that satisfy a clause: a fact of its body is missing, or an option holds. */
  private List<int[]> waysOut(GroundClause clause) {
    List<int[]> ways = new ArrayList<>(clause.ways());
    for (int fact : clause.body) {
      ways.add(new int[] {literal(fact, false)});
    }
    for (int[] option : clause.options) {
      int[] condition = new int[option.length];
      Arrays.setAll(condition, i -> literal(option[i], true));
      ways.add(condition);
    }
    return ways;
  }

  private int[] condition(IntList trigger) {
    int[] condition = trigger.toIntArray();
    Arrays.setAll(
        condition, i -> literal(FactLiterals.fact(condition[i]), FactLiterals.holds(condition[i])));
    return condition;
  }

  /** The literal over a fact's edit that says whether the fact holds. */
  private int literal(int fact, boolean holds) {
    int edit = numbers.get(fact);
    return holds == originals.get(edit) ? ChoiceProgram.undone(edit) : ChoiceProgram.made(edit);
  }
}
