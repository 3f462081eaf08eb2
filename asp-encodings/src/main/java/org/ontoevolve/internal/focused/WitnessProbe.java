package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.time.Deadline;

/**
 * Tries out the other witnesses of a clause once the chosen one has turned out to cost more than
 * clingo knew. Otherwise clingo would learn of them one round at a time. Scouting only finds
 * clauses and consequences, and leaves the choice as it was.
 */
final class WitnessProbe {
  /** Enough side-effects to show that a witness is dear. */
  private static final int ALLOWANCE = 8;

  /** The most witnesses to try before clingo is asked again. */
  private static final int TRIALS = 256;

  /** After so many rounds the other choices have moved on, and the witnesses are tried again. */
  private static final int FIRST_PATIENCE = 8;

  private final Assignment assignment;
  private final SideEffectLog sideEffectLog;
  private final SideEffectPropagator propagator;
  private FactSet tried = new FactSet();
  private int rounds;
  private int patience = FIRST_PATIENCE;
  private int trialsLeft = TRIALS;

  WitnessProbe(
      Assignment assignment, SideEffectLog sideEffectLog, SideEffectPropagator propagator) {
    this.assignment = assignment;
    this.sideEffectLog = sideEffectLog;
    this.propagator = propagator;
  }

  /** Notes the facts that clingo has chosen, which need no trial. */
  void noteChoice(IntSet flipped) {
    if (++rounds == patience) {
      tried = new FactSet();
      patience += patience / 2;
    }
    flipped.forEach(tried::add);
    trialsLeft = TRIALS;
  }

  /** Tells whether it tried anything, in which case the result has to be propagated again. */
  boolean explore(WitnessShortlist shortlist, Deadline deadline) {
    int before = trialsLeft;
    for (IntList witnesses : shortlist.contested(assignment.world)) {
      if (trialsLeft > 0 && !witnesses.intStream().allMatch(tried::contains)) {
        explore(witnesses, deadline);
      }
    }
    return trialsLeft < before;
  }

  private void explore(IntList witnesses, Deadline deadline) {
    IntList chosen = IntArrayList.toList(witnesses.intStream().filter(assignment.world::holds));
    try {
      for (int witness : witnesses.toIntArray()) {
        if (trialsLeft > 0 && tried.add(witness)) {
          trialsLeft--;
          holdOnly(IntList.of(witness), witnesses);
          propagator.run(ALLOWANCE, deadline);
        }
      }
    } finally {
      holdOnly(chosen, witnesses);
    }
  }

  private void holdOnly(IntList some, IntList witnesses) {
    witnesses.forEach(witness -> assignment.set(witness, some.contains(witness)));
    sideEffectLog.review();
  }
}
