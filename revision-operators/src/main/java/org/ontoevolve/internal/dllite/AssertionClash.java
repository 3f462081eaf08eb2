package org.ontoevolve.internal.dllite;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * One or two assertions that no model of some axioms has.
 *
 * @param other the second assertion, or null if the first is impossible by itself
 */
public record AssertionClash(Triple assertion, @Nullable Triple other, List<TBoxAxiom> axioms) {
  /** The axioms from one vertex up to an exclusion, that one, and those down to another vertex. */
  public static List<TBoxAxiom> axioms(
      TBoxVertex one,
      ExclusionSide seat,
      NegativeAxiom exclusion,
      TBoxVertex other,
      ExclusionSide otherSeat) {
    Set<TBoxAxiom> axioms = new LinkedHashSet<>(one.axiomsUpTo(seat.member()));
    axioms.addAll(other.axiomsUpTo(otherSeat.member()));
    axioms.add(exclusion.axiom());
    return List.copyOf(axioms);
  }
}
