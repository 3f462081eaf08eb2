package org.ontoevolve.internal.dllite;

import java.util.List;

/**
 * An axiom that assertions can violate.
 *
 * @param number its place among those of its TBox
 * @param seats the vertices that it is about
 */
public record NegativeAxiom(int number, Kind kind, TBoxAxiom axiom, List<ExclusionSide> seats) {
  /** What is excluded. */
  public enum Kind {
    /** An individual on two sides. */
    CONCEPTS,
    /** A pair on two sides. */
    ROLES,
    /** An individual with two values for the one role. */
    FUNCTIONAL
  }
}
