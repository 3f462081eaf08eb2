package org.ontoevolve.internal.chase;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** Matches a body against an instance, always going on with the atom that has fewest candidates. */
final class ChaseMatcher {
  private static final int FREE = -1;

  private final ChaseInstance instance;
  private final StepBudget effort;
  private final List<ChaseAtom> body;
  private final int[] values;
  private final int[] matched;
  private final int[] probe;
  private final IntArrayList sideEffectLog = new IntArrayList();

  ChaseMatcher(ChaseInstance instance, List<ChaseAtom> body, StepBudget effort) {
    this.instance = instance;
    this.effort = effort;
    this.body = body;
    this.values = new int[ChaseAtom.width(body)];
    this.matched = new int[body.size()];
    this.probe = new int[body.stream().mapToInt(atom -> atom.terms.length).max().orElse(0)];
    Arrays.fill(values, FREE);
    Arrays.fill(matched, ChaseInstance.NONE);
  }

  /** Visits the matches for as long as the visitor returns true. */
  void all(BooleanSupplier visitor) {
    extend(body.size(), visitor);
  }

  /** Visits the matches that have an atom at a place in the body. */
  void through(int place, int atom, BooleanSupplier visitor) {
    if (bind(body.get(place), atom)) {
      matched[place] = atom;
      extend(body.size() - 1, visitor);
      matched[place] = ChaseInstance.NONE;
    }
    unbind(0);
  }

  /** Visits the matches that turn a head into an atom. */
  void giving(ChaseAtom head, int atom, BooleanSupplier visitor) {
    if (bind(head, atom)) {
      extend(body.size(), visitor);
    }
    unbind(0);
  }

  /** The arguments of a formula under the match that is being visited. */
  int[] ground(ChaseAtom formula) {
    int[] ground = new int[formula.terms.length];
    for (int i = 0; i < ground.length; i++) {
      ground[i] = value(formula.terms[i]);
    }
    return ground;
  }

  /** The atoms of the match that is being visited; the array is reused. */
  int[] matched() {
    return matched;
  }

  private int value(int term) {
    return term < 0 ? values[~term] : term;
  }

  private boolean extend(int open, BooleanSupplier visitor) {
    if (open == 0) {
      return visitor.getAsBoolean();
    }
    effort.spend(open);
    ChaseInstance.Index best = null;
    int place = 0;
    int row = ChaseInstance.NONE;
    for (int i = 0; i < matched.length; i++) {
      if (matched[i] == ChaseInstance.NONE) {
        ChaseInstance.Index index = instance.index(body.get(i).predicate, fillProbe(body.get(i)));
        int front = index.front(probe);
        if (front == ChaseInstance.NONE) {
          return true;
        }
        if (best == null || index.length(front) < best.length(row)) {
          best = index;
          place = i;
          row = front;
        }
      }
    }
    ChaseInstance.Index index = Objects.requireNonNull(best);
    int mark = sideEffectLog.size();
    boolean goOn = true;
    for (; goOn && row != ChaseInstance.NONE; row = index.next(row)) {
      effort.spend(1);
      matched[place] = index.atom(row);
      goOn = !bind(body.get(place), matched[place]) || extend(open - 1, visitor);
      unbind(mark);
    }
    matched[place] = ChaseInstance.NONE;
    return goOn;
  }

  /** Puts what is known of an atom into the probe, and gives the known positions as bits. */
  private long fillProbe(ChaseAtom formula) {
    long known = 0;
    for (int i = 0; i < Math.min(formula.terms.length, Long.SIZE); i++) {
      probe[i] = value(formula.terms[i]);
      known |= probe[i] == FREE ? 0 : 1L << i;
    }
    return known;
  }

  private boolean bind(ChaseAtom formula, int atom) {
    for (int i = 0; i < formula.terms.length; i++) {
      int term = formula.terms[i];
      int actual = instance.term(atom, i);
      if (value(term) == FREE) {
        values[~term] = actual;
        sideEffectLog.add(~term);
      } else if (value(term) != actual) {
        return false;
      }
    }
    return true;
  }

  private void unbind(int mark) {
    while (sideEffectLog.size() > mark) {
      values[sideEffectLog.popInt()] = FREE;
    }
  }
}
