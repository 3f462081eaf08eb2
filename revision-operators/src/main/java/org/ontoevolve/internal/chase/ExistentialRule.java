package org.ontoevolve.internal.chase;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** A tuple-generating dependency. A variable that only its head has is existential. */
public record ExistentialRule(List<ChaseAtom> body, List<ChaseAtom> head) {
  IntSet existentials() {
    IntSet variables = ChaseAtom.variables(head);
    variables.removeAll(ChaseAtom.variables(body));
    return variables;
  }

  /** The variables that the body hands to the head. */
  IntSet frontier() {
    IntSet variables = ChaseAtom.variables(head);
    variables.retainAll(ChaseAtom.variables(body));
    return variables;
  }

  /** Rules that together say the same, and whose heads hang together by existential variables. */
  List<ExistentialRule> pieces() {
    IntSet existentials = existentials();
    List<List<ChaseAtom>> pieces = new ArrayList<>();
    for (ChaseAtom atom : head) {
      IntSet links = ChaseAtom.variables(List.of(atom));
      links.retainAll(existentials);
      List<ChaseAtom> piece = new ArrayList<>();
      for (Iterator<List<ChaseAtom>> others = pieces.iterator(); others.hasNext(); ) {
        List<ChaseAtom> other = others.next();
        if (!Collections.disjoint(ChaseAtom.variables(other), links)) {
          piece.addAll(other);
          others.remove();
        }
      }
      piece.add(atom);
      pieces.add(piece);
    }
    return pieces.stream().map(piece -> new ExistentialRule(body, piece)).toList();
  }
}
