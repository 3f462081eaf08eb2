package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.ontoevolve.internal.clingo.InputFacts;
import org.ontoevolve.internal.clingo.InputPredicate;
import org.ontoevolve.internal.ordering.Ordering;

/**
 * A choice among numbered edits, as the input of {@code focused.lp} and the ordering's encodings,
 * which say what each predicate means. It knows nothing of what the edits stand for.
 *
 * <p>Edits and the effects that they set off share one range of numbers, from 0. A literal is
 * {@link #made} or {@link #undone}, and a condition is an array of literals that must all hold.
 */
public final class ChoiceProgram {
  private static final InputPredicate CANDIDATE = new InputPredicate("candidate", 1);
  private static final InputPredicate CLAUSE = new InputPredicate("clause", 1);
  private static final InputPredicate MET_WITH = new InputPredicate("metWith", 2);
  private static final InputPredicate MET_WITHOUT = new InputPredicate("metWithout", 2);
  private static final InputPredicate MET_WHEN = new InputPredicate("metWhen", 2);
  private static final InputPredicate TRIGGER = new InputPredicate("trigger", 2);
  private static final InputPredicate NEEDS = new InputPredicate("needs", 2);
  private static final InputPredicate FORBIDS = new InputPredicate("forbids", 2);
  private static final InputPredicate LEVEL = new InputPredicate("level", 1);
  private static final InputPredicate EDITS = new InputPredicate("edits", 3, 1);
  private static final InputPredicate SHALLOWNESS = new InputPredicate("shallowness", 3, 1);
  private static final InputPredicate AFFECTED = new InputPredicate("affected", 3, 1);
  private static final InputPredicate ORPHAN = new InputPredicate("orphan", 1);
  private static final InputPredicate IMPLIED = new InputPredicate("implied", 2);
  private static final InputPredicate WRITTEN = new InputPredicate("written", 2);
  private static final InputPredicate TIE_BREAK = new InputPredicate("tieBreak", 2);
  private static final InputPredicate KNOWN = new InputPredicate("known", 1);
  private static final InputPredicate HAS = new InputPredicate("has", 2);
  private static final InputPredicate LACKS = new InputPredicate("lacks", 2);
  private static final InputPredicate GATE = new InputPredicate("gate", 2);
  private static final InputPredicate INPUT_WITH = new InputPredicate("inputWith", 2);
  private static final InputPredicate INPUT_WITHOUT = new InputPredicate("inputWithout", 2);

  static final List<InputPredicate> INPUTS =
      List.of(
          CANDIDATE,
          CLAUSE,
          MET_WITH,
          MET_WITHOUT,
          MET_WHEN,
          TRIGGER,
          NEEDS,
          FORBIDS,
          LEVEL,
          EDITS,
          SHALLOWNESS,
          AFFECTED,
          ORPHAN,
          IMPLIED,
          WRITTEN,
          TIE_BREAK,
          KNOWN,
          HAS,
          LACKS);

  private final InputFacts facts;
  private final IntList candidates = new IntArrayList();
  private final IntSortedSet levels = new IntAVLTreeSet();
  private int effects;
  private int clauses;
  private int conditions;
  private int knownChoices;
  private boolean gated;

  /** A program with no edits yet. */
  public ChoiceProgram() {
    facts = new InputFacts();
  }

  /** A copy, to which more can be added. */
  public ChoiceProgram(ChoiceProgram original) {
    facts = original.facts.copy();
    candidates.addAll(original.candidates);
    levels.addAll(original.levels);
    effects = original.effects;
    clauses = original.clauses;
    conditions = original.conditions;
    knownChoices = original.knownChoices;
    gated = original.gated;
  }

  /** The literal that holds if an edit is made. */
  public static int made(int edit) {
    return FactLiterals.of(edit, true);
  }

  /** The literal that holds if an edit is not made. */
  public static int undone(int edit) {
    return FactLiterals.of(edit, false);
  }

  /** Adds an edit that may be chosen, and returns its number. */
  public int edit() {
    facts.add(CANDIDATE, effects);
    candidates.add(effects);
    return effects++;
  }

  /**
   * Adds the choice to leave an old violation, and returns its number. It is an edit above every
   * level of an ordering, so it counts first, and is open only once all others are.
   */
  public int leave() {
    int leave = edit();
    edits(leave, Ordering.MAX_LEVEL + 1, 1);
    return leave;
  }

  /** Adds an effect that happens when any of some conditions holds, and returns its number. */
  public int effect(List<int[]> triggers) {
    for (int[] trigger : triggers) {
      trigger(effects, trigger);
    }
    return effects++;
  }

  /** Adds one more condition that sets off an effect. It may name effects as it names edits. */
  public void trigger(int effect, int... literals) {
    facts.add(TRIGGER, effect, condition(literals));
  }

  /** Adds an effect that happens when so many of its inputs hold, and returns its number. */
  public int gate(int bound) {
    gated = true;
    facts.add(GATE, effects, bound);
    return effects++;
  }

  /** Gives a gate a literal over an edit or an effect as an input. */
  public void input(int gate, int literal) {
    facts.add(
        FactLiterals.holds(literal) ? INPUT_WITH : INPUT_WITHOUT, gate, FactLiterals.fact(literal));
  }

  /** Requires that one of some conditions holds. */
  public void clause(List<int[]> options) {
    int clause = clauses++;
    facts.add(CLAUSE, clause);
    for (int[] option : options) {
      if (option.length == 1) {
        facts.add(
            FactLiterals.holds(option[0]) ? MET_WITH : MET_WITHOUT,
            clause,
            FactLiterals.fact(option[0]));
      } else {
        facts.add(MET_WHEN, clause, condition(option));
      }
    }
  }

  /** Counts an edit or effect as so many edits at a level. Each cost is to be given once. */
  public void edits(int effect, int level, int count) {
    if (count != 0) {
      if (levels.add(level)) {
        facts.add(LEVEL, level);
      }
      facts.add(EDITS, effect, level, count);
    }
  }

  /** Says how far the arguments of an effect's edits lie above a fixed depth of their level. */
  public void shallowness(int effect, int level, int weight) {
    if (weight != 0) {
      facts.add(SHALLOWNESS, effect, level, weight);
    }
  }

  /** Says that an effect stands for so many terms below the edges that a level deletes. */
  public void affected(int effect, int level, int terms) {
    facts.add(AFFECTED, effect, level, terms);
  }

  /** Says that an effect leaves a term without a written parent. */
  public void orphan(int effect) {
    facts.add(ORPHAN, effect);
  }

  /** Says that an effect keeps so many implied facts. */
  public void implied(int effect, int count) {
    weigh(IMPLIED, effect, count);
  }

  /** Says that an effect deletes so many written triples. */
  public void written(int effect, int count) {
    weigh(WRITTEN, effect, count);
  }

  /** Gives an effect its weight in the fixed choice among ties. */
  public void tieBreak(int effect, int weight) {
    weigh(TIE_BREAK, effect, weight);
  }

  /** At the same cost, prefers a choice that differs from a known one in some of these edits. */
  public void avoid(int[] edits, IntPredicate known) {
    int choice = knownChoices++;
    facts.add(KNOWN, choice);
    for (int edit : edits) {
      facts.add(known.test(edit) ? HAS : LACKS, choice, edit);
    }
  }

  boolean hasGates() {
    return gated;
  }

  /** All that the solver is told, so that programs with equal facts have the same optima. */
  public InputFacts facts() {
    return facts;
  }

  int[] candidates() {
    return candidates.toIntArray();
  }

  /** The levels that have an edit, ascending. */
  int[] levels() {
    return levels.toIntArray();
  }

  private int condition(int[] literals) {
    for (int literal : literals) {
      facts.add(
          FactLiterals.holds(literal) ? NEEDS : FORBIDS, conditions, FactLiterals.fact(literal));
    }
    return conditions++;
  }

  private void weigh(InputPredicate criterion, int effect, int weight) {
    if (weight != 0) {
      facts.add(criterion, effect, weight);
    }
  }
}
