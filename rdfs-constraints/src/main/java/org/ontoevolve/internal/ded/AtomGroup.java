package org.ontoevolve.internal.ded;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * A body, or one option of a head, as it is written.
 *
 * @param existentials the slots that an option quantifies
 * @param fresh whether the option says {@code exists new}
 */
public record AtomGroup(
    List<FormulaAtom> atoms, List<TermGuard> guards, List<Integer> existentials, boolean fresh) {
  public AtomGroup {
    atoms = List.copyOf(atoms);
    guards = List.copyOf(guards);
    existentials = List.copyOf(existentials);
  }

  /** Atoms and guards without an {@code exists}. */
  public AtomGroup(List<FormulaAtom> atoms, List<TermGuard> guards) {
    this(atoms, guards, List.of(), false);
  }

  static AtomGroup of(Conjunction conjunction, List<Integer> existentials, boolean fresh) {
    return new AtomGroup(
        conjunction.atoms().stream().map(FormulaAtom::of).toList(),
        conjunction.guards(),
        existentials,
        fresh);
  }

  Conjunction asFacts() {
    return new Conjunction(atoms.stream().map(FormulaAtom::asFact).toList(), guards);
  }

  /** Whether a match gives the slot a term, when some others have theirs beforehand. */
  boolean binds(int slot, IntPredicate given) {
    Set<Integer> bound = new HashSet<>();
    for (int round = 0; round < atoms.size(); round++) {
      for (FormulaAtom atom : atoms) {
        if (!atom.isComputed() || given.test(atom.slot(0)) || bound.contains(atom.slot(0))) {
          bound.addAll(atom.slots());
        }
      }
      if (bound.contains(slot)) {
        return true;
      }
    }
    return false;
  }
}
