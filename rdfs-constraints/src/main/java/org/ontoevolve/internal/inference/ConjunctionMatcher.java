package org.ontoevolve.internal.inference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.ontoevolve.internal.ded.Conjunction;
import org.ontoevolve.internal.ded.DedAtom;
import org.ontoevolve.internal.ded.TermGuard;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactTable;

/**
 * Finds the matches of one conjunction in a world, always going on with the atom that has the
 * fewest candidates. During a visit the binding and {@link #facts()} describe the match; afterwards
 * the binding is as it was.
 */
final class ConjunctionMatcher {
  /** A slot that has no term yet. */
  static final int UNBOUND = -1;

  /** In place of a position: every argument is known, or none is. */
  private static final int ALL_KNOWN = -1;

  private static final int NONE_KNOWN = -2;

  private final FactOverlay world;
  private final FactTable table;
  private final Conjunction conjunction;
  private final DedAtom[] atoms;
  private final int[] binding;
  private final int[] facts;
  private int restrictedAtom = -1;
  private IntPredicate allowed = fact -> true;

  ConjunctionMatcher(FactOverlay world, Conjunction conjunction, int[] binding) {
    List<DedAtom> list = conjunction.atoms();
    this.world = world;
    this.table = world.table();
    this.conjunction = conjunction;
    this.atoms = list.toArray(new DedAtom[0]);
    this.binding = binding;
    this.facts = new int[atoms.length];
  }

  /** The fact that each atom has matched. */
  int[] facts() {
    return facts;
  }

  int[] binding() {
    return binding;
  }

  /** Lets one atom match only some facts. */
  void restrict(int atom, IntPredicate allowedFacts) {
    restrictedAtom = atom;
    allowed = allowedFacts;
  }

  /** Visits every match while the visitor returns true, and tells whether it always did. */
  boolean all(BooleanSupplier visitor) {
    return extend(0, visitor);
  }

  /** Like {@link #all}, for the matches in which the given atom is the given fact. */
  boolean from(int atom, int fact, BooleanSupplier visitor) {
    return tryFact(atom, fact, 0, visitor);
  }

  /** Like {@link #all}, for the matches under which a head atom stands for the given fact. */
  boolean toward(DedAtom head, int fact, List<Integer> existentials, BooleanSupplier visitor) {
    int bound = bind(head, fact);
    if (bound < 0) {
      return true;
    }
    for (int i = 0; i < existentials.size(); i++) {
      binding[existentials.get(i)] = UNBOUND;
    }
    boolean complete = extend(0, visitor);
    unbind(head, bound);
    return complete;
  }

  private boolean extend(int matched, BooleanSupplier visitor) {
    int open = ~matched & ((1 << atoms.length) - 1);
    if (open == 0) {
      return !conjunction.guardsHold(binding, world.lexicon()) || visitor.getAsBoolean();
    }
    if (atoms.length > 3 && failsEarly()) {
      return true;
    }
    int index = Integer.bitCount(open) == 1 ? Integer.numberOfTrailingZeros(open) : cheapest(open);
    DedAtom atom = atoms[index];
    int position = access(atom);
    if (position == ALL_KNOWN) {
      int fact = find(table, atom, binding);
      return !world.holds(fact) || tryFact(index, fact, matched, visitor);
    }
    for (FactTable layer = table; layer != null; layer = layer.parent()) {
      IntArrayList candidates =
          position == NONE_KNOWN
              ? layer.ownFacts(atom.relation())
              : layer.ownFacts(atom.relation(), position, atom.term(position, binding));
      for (int i = 0, size = candidates.size(); i < size; i++) {
        int fact = candidates.getInt(i);
        if (world.holds(fact) && !tryFact(index, fact, matched, visitor)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a comparison of known terms fails. Counting values would be hopeless without this. */
  private boolean failsEarly() {
    List<TermGuard> guards = conjunction.guards();
    for (int i = 0; i < guards.size(); i++) {
      TermGuard guard = guards.get(i);
      boolean known =
          guard instanceof TermGuard.Before before
              ? binding[before.left()] != UNBOUND && binding[before.right()] != UNBOUND
              : guard instanceof TermGuard.Equality equality
                  && binding[equality.left()] != UNBOUND
                  && binding[equality.right()] != UNBOUND;
      if (known && !guard.holds(binding, world.lexicon())) {
        return true;
      }
    }
    return false;
  }

  private boolean tryFact(int index, int fact, int matched, BooleanSupplier visitor) {
    if (index == restrictedAtom && !allowed.test(fact)) {
      return true;
    }
    int bound = bind(atoms[index], fact);
    if (bound < 0) {
      return true;
    }
    facts[index] = fact;
    boolean complete = extend(matched | (1 << index), visitor);
    unbind(atoms[index], bound);
    return complete;
  }

  private int cheapest(int open) {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int rest = open; rest != 0 && fewest > 0; rest &= rest - 1) {
      int index = Integer.numberOfTrailingZeros(rest);
      int candidates = candidates(atoms[index], access(atoms[index]));
      if (candidates < fewest) {
        fewest = candidates;
        best = index;
      }
    }
    return best;
  }

  /** The known position with the fewest facts. */
  private int access(DedAtom atom) {
    int best = NONE_KNOWN;
    int known = 0;
    int arity = atom.relation().arity();
    for (int position = 0; position < arity; position++) {
      if (atom.term(position, binding) != UNBOUND) {
        if (++known == arity) {
          return ALL_KNOWN;
        }
        if (best == NONE_KNOWN || candidates(atom, position) < candidates(atom, best)) {
          best = position;
        }
      }
    }
    return best;
  }

  private int candidates(DedAtom atom, int position) {
    return switch (position) {
      case ALL_KNOWN -> 0;
      case NONE_KNOWN -> table.count(atom.relation());
      default -> table.count(atom.relation(), position, atom.term(position, binding));
    };
  }

  /** Unifies an atom with a fact. Returns the newly bound positions as bits, or -1 on a clash. */
  private int bind(DedAtom atom, int fact) {
    int bound = 0;
    for (int position = 0; position < atom.relation().arity(); position++) {
      int slot = atom.slot(position);
      int term = table.argument(fact, position);
      if (binding[slot] == UNBOUND) {
        binding[slot] = term;
        bound |= 1 << position;
      } else if (binding[slot] != term) {
        unbind(atom, bound);
        return -1;
      }
    }
    return bound;
  }

  private void unbind(DedAtom atom, int bound) {
    for (int rest = bound; rest != 0; rest &= rest - 1) {
      binding[atom.slot(Integer.numberOfTrailingZeros(rest))] = UNBOUND;
    }
  }

  /** The number of the fact that a fully bound atom stands for, if it has one. */
  static int find(FactTable table, DedAtom atom, int[] binding) {
    return table.find(
        atom.relation(), atom.term(0, binding), atom.term(1, binding), atom.term(2, binding));
  }

  /** The number of the fact that a fully bound atom stands for, or none if there can be none. */
  static int state(FactOverlay world, DedAtom atom, int[] binding) {
    int fact = find(world.table(), atom, binding);
    int first = atom.term(0, binding);
    int second = atom.term(1, binding);
    if (fact != FactTable.NONE || !world.lexicon().canState(atom.relation(), first, second)) {
      return fact;
    }
    return world.table().intern(atom.relation(), first, second, atom.term(2, binding));
  }
}
