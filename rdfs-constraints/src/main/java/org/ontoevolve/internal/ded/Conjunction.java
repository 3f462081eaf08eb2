package org.ontoevolve.internal.ded;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.ontoevolve.internal.fact.TermProperties;

/** Atoms and guards that hold together. */
public record Conjunction(List<DedAtom> atoms, List<TermGuard> guards) {
  public Conjunction {
    atoms = List.copyOf(atoms);
    guards = List.copyOf(guards);
  }

  public boolean guardsHold(int[] binding, TermProperties lexicon) {
    for (int i = 0; i < guards.size(); i++) {
      if (!guards.get(i).holds(binding, lexicon)) {
        return false;
      }
    }
    return true;
  }

  /** Whether an atom, not merely a guard, has the slot. */
  public boolean binds(int slot) {
    return atoms.stream().anyMatch(atom -> atom.mentions(slot));
  }

  /** Whether an atom or a guard has the slot. */
  public boolean mentions(int slot) {
    return binds(slot) || guards.stream().anyMatch(guard -> guard.slots().contains(slot));
  }

  /**
   * The ways in which this can hold, given that built-in terms count as declared without a fact.
   * Each declaration of a term that is known from elsewhere also appears as a test for a built-in.
   *
   * @param given tells the slots that are bound before this conjunction is matched
   */
  List<Conjunction> withBuiltInsDeclared(IntPredicate given) {
    List<Conjunction> ways = new ArrayList<>(List.of(this));
    for (DedAtom atom : atoms.stream().distinct().toList()) {
      int slot = atom.first();
      boolean known =
          given.test(slot)
              || atoms.stream().anyMatch(a -> !a.relation().isDeclaration() && a.mentions(slot));
      if (atom.relation().isDeclaration() && known) {
        TermGuard builtIn = new TermGuard.Check(TermTest.BUILTIN, slot, "", true);
        ways.addAll(ways.stream().map(way -> way.replace(atom, builtIn)).toList());
      }
    }
    return ways;
  }

  private Conjunction replace(DedAtom atom, TermGuard guard) {
    List<TermGuard> more = new ArrayList<>(guards);
    more.add(guard);
    return new Conjunction(atoms.stream().filter(other -> !other.equals(atom)).toList(), more);
  }
}
