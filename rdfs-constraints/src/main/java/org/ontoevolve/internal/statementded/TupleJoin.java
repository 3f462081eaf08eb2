package org.ontoevolve.internal.statementded;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.ded.AtomGroup;
import org.ontoevolve.internal.ded.FormulaAtom;
import org.ontoevolve.internal.ded.StatementRelation;
import org.ontoevolve.internal.ded.TermGuard;

/**
 * Finds the matches of one group of atoms among the tuples that hold, always going on with the atom
 * that has the fewest candidates. It keeps nothing between calls, so a visitor may join again.
 */
final class TupleJoin {
  /** Takes the matches. Both arrays are reused for the next one. */
  @FunctionalInterface
  interface MatchVisitor {
    /**
     * Tells whether to go on.
     *
     * @param tuples for each atom the tuple that it matched, unless it needs none
     */
    boolean visit(int[] binding, @Nullable Tuple[] tuples);
  }

  private final TupleStore store;
  private final List<TermGuard> guards;
  private final int[][] slots;
  private final TupleRelation[] relations;
  private final @Nullable StatementRelation[] functions;

  TupleJoin(TupleStore store, AtomGroup group) {
    List<FormulaAtom> atoms = group.atoms();
    this.store = store;
    this.guards = group.guards();
    this.slots = new int[atoms.size()][];
    this.relations = new TupleRelation[atoms.size()];
    this.functions = new StatementRelation[atoms.size()];
    for (int i = 0; i < atoms.size(); i++) {
      FormulaAtom atom = atoms.get(i);
      slots[i] = atom.slots().stream().mapToInt(Integer::intValue).toArray();
      relations[i] = store.relation(atom.predicate());
      functions[i] =
          atom.isComputed() ? StatementRelation.named(atom.predicate()).orElseThrow() : null;
    }
  }

  /** The tuples of a match, in the order of the atoms. */
  static List<Tuple> matched(@Nullable Tuple[] tuples) {
    List<Tuple> found = new ArrayList<>(tuples.length);
    for (Tuple tuple : tuples) {
      if (tuple != null) {
        found.add(tuple);
      }
    }
    return found;
  }

  int size() {
    return slots.length;
  }

  TupleRelation relation(int atom) {
    return relations[atom];
  }

  /** An atom's arguments under a binding. */
  int[] terms(int atom, int[] binding) {
    int[] terms = new int[slots[atom].length];
    for (int position = 0; position < terms.length; position++) {
      terms[position] = binding[slots[atom][position]];
    }
    return terms;
  }

  /** A copy of a binding under which an atom stands for a tuple, if there can be one. */
  int @Nullable [] unify(int atom, Tuple tuple, int[] binding) {
    int[] copy = binding.clone();
    return bind(atom, tuple.terms, copy) < 0 ? null : copy;
  }

  /** Visits the matches that extend a binding, and tells whether the visitor took them all. */
  boolean all(int[] binding, MatchVisitor visitor) {
    return extend((1 << slots.length) - 1, binding, new Tuple[slots.length], visitor);
  }

  boolean any(int[] binding) {
    return !all(binding, (match, tuples) -> false);
  }

  private boolean extend(int open, int[] binding, @Nullable Tuple[] tuples, MatchVisitor visitor) {
    store.step();
    if (!guardsAllow(binding, open == 0)) {
      return true;
    }
    if (open == 0) {
      return visitor.visit(binding, tuples);
    }
    int atom = cheapest(open, binding);
    int rest = open & ~(1 << atom);
    int first = binding[slots[atom][0]];
    StatementRelation function = functions[atom];
    tuples[atom] = null;
    if (function != null) {
      int value = store.compute(function, first);
      return value == TupleStore.UNBOUND
          || attempt(atom, new int[] {first, value}, rest, binding, tuples, visitor);
    }
    if (relations[atom].declares
        && first != TupleStore.UNBOUND
        && store.properties.isBuiltIn(first)) {
      return extend(rest, binding, tuples, visitor);
    }
    List<Tuple> candidates = candidates(atom, binding);
    for (int i = 0; i < candidates.size(); i++) {
      Tuple tuple = candidates.get(i);
      tuples[atom] = tuple;
      if (tuple.holds && !attempt(atom, tuple.terms, rest, binding, tuples, visitor)) {
        return false;
      }
    }
    return true;
  }

  private boolean attempt(
      int atom,
      int[] terms,
      int rest,
      int[] binding,
      @Nullable Tuple[] tuples,
      MatchVisitor visitor) {
    long bound = bind(atom, terms, binding);
    if (bound < 0) {
      return true;
    }
    boolean complete = extend(rest, binding, tuples, visitor);
    unbind(atom, bound, binding);
    return complete;
  }

  /** Comparisons are cheap and prune a join early. The other tests wait for a whole match. */
  private boolean guardsAllow(int[] binding, boolean whole) {
    for (int i = 0; i < guards.size(); i++) {
      TermGuard guard = guards.get(i);
      boolean due =
          whole
              || (guard instanceof TermGuard.Equality equality
                  && known(binding, equality.left(), equality.right()))
              || (guard instanceof TermGuard.Before before
                  && known(binding, before.left(), before.right()));
      if (due && !guard.holds(binding, store.properties)) {
        return false;
      }
    }
    return true;
  }

  private static boolean known(int[] binding, int left, int right) {
    return binding[left] != TupleStore.UNBOUND && binding[right] != TupleStore.UNBOUND;
  }

  private int cheapest(int open, int[] binding) {
    if (Integer.bitCount(open) == 1) {
      return Integer.numberOfTrailingZeros(open);
    }
    int best = -1;
    long fewest = Long.MAX_VALUE;
    for (int rest = open; rest != 0 && fewest > 0; rest &= rest - 1) {
      int atom = Integer.numberOfTrailingZeros(rest);
      long cost = cost(atom, binding);
      if (cost < fewest) {
        fewest = cost;
        best = atom;
      }
    }
    return best;
  }

  /** A declaration waits for its term, since a built-in one is declared without any tuple. */
  private long cost(int atom, int[] binding) {
    boolean ready = binding[slots[atom][0]] != TupleStore.UNBOUND;
    if (functions[atom] != null) {
      return ready ? 1 : Long.MAX_VALUE;
    }
    return relations[atom].declares && !ready
        ? Integer.MAX_VALUE
        : candidates(atom, binding).size();
  }

  private List<Tuple> candidates(int atom, int[] binding) {
    int[] terms = terms(atom, binding);
    int known = 0;
    for (int term : terms) {
      known += term == TupleStore.UNBOUND ? 0 : 1;
    }
    if (known == terms.length) {
      Tuple only = relations[atom].find(terms);
      return only == null ? List.of() : List.of(only);
    }
    List<Tuple> best = relations[atom].rows();
    for (int position = 0; position < terms.length && best.size() > 2; position++) {
      if (terms[position] != TupleStore.UNBOUND) {
        List<Tuple> rows = relations[atom].rows(position, terms[position]);
        best = rows.size() < best.size() ? rows : best;
      }
    }
    return best;
  }

  /** Returns the newly bound positions as bits, or -1 on a clash. */
  private long bind(int atom, int[] terms, int[] binding) {
    long bound = 0;
    for (int position = 0; position < terms.length; position++) {
      int slot = slots[atom][position];
      if (binding[slot] == TupleStore.UNBOUND) {
        binding[slot] = terms[position];
        bound |= 1L << position;
      } else if (binding[slot] != terms[position]) {
        unbind(atom, bound, binding);
        return -1;
      }
    }
    return bound;
  }

  private void unbind(int atom, long bound, int[] binding) {
    for (long rest = bound; rest != 0; rest &= rest - 1) {
      binding[slots[atom][Long.numberOfTrailingZeros(rest)]] = TupleStore.UNBOUND;
    }
  }
}
