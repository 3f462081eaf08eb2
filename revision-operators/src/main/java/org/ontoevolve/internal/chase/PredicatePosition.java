package org.ontoevolve.internal.chase;

import java.util.ArrayList;
import java.util.List;

/** An argument of a predicate. */
record PredicatePosition(int predicate, int index) {
  /** Where a term stands in some atoms. */
  static List<PredicatePosition> of(int term, List<ChaseAtom> atoms) {
    List<PredicatePosition> positions = new ArrayList<>();
    for (ChaseAtom atom : atoms) {
      for (int i = 0; i < atom.terms.length; i++) {
        if (atom.terms[i] == term) {
          positions.add(new PredicatePosition(atom.predicate, i));
        }
      }
    }
    return positions;
  }
}
