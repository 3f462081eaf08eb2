package org.ontoevolve.internal.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ontoevolve.internal.dlgp.DlgpAtom;
import org.ontoevolve.internal.dlgp.DlgpTerm;

/** Gets rid of equality atoms, by putting one term for the other. */
final class EqualityElimination {
  private final Map<DlgpTerm, DlgpTerm> replacements = new HashMap<>();

  /** Solves the equalities among some atoms, and returns those that equate two fixed terms. */
  List<DlgpAtom> solve(List<DlgpAtom> atoms, Predicate<DlgpTerm> replaceable) {
    List<DlgpAtom> unsolved = new ArrayList<>(0);
    for (DlgpAtom atom : atoms) {
      if (atom.isEquality()) {
        DlgpTerm left = apply(atom.terms().get(0));
        DlgpTerm right = apply(atom.terms().get(1));
        if (left.equals(right)) {
          continue;
        }
        if (replaceable.test(right)) {
          replacements.put(right, left);
        } else if (replaceable.test(left)) {
          replacements.put(left, right);
        } else {
          unsolved.add(atom.map(this::apply));
        }
      }
    }
    return unsolved;
  }

  DlgpTerm apply(DlgpTerm term) {
    DlgpTerm found = term;
    for (DlgpTerm next = replacements.get(found); next != null; next = replacements.get(found)) {
      found = next;
    }
    return found;
  }

  /** The atoms that are no equalities, with their terms replaced. */
  List<DlgpAtom> apply(List<DlgpAtom> atoms) {
    List<DlgpAtom> others = new ArrayList<>(atoms.size());
    for (DlgpAtom atom : atoms) {
      if (!atom.isEquality()) {
        others.add(replacements.isEmpty() ? atom : atom.map(this::apply));
      }
    }
    return others;
  }
}
