package org.ontoevolve.internal.chase;

import java.util.List;

/**
 * A conjunctive query.
 *
 * @param answer the terms that it asks for, under a predicate that plays no part
 * @param clash whether a match counts only if its answer is two different constants
 */
public record ConjunctiveQuery(ChaseAtom answer, List<ChaseAtom> body, boolean clash) {
  public static ConjunctiveQuery of(List<ChaseAtom> body, int... answer) {
    return new ConjunctiveQuery(new ChaseAtom(0, answer), body, false);
  }

  /** The violations of the equality-generating dependency {@code left = right :- body}. */
  public static ConjunctiveQuery clash(List<ChaseAtom> body, int left, int right) {
    return new ConjunctiveQuery(new ChaseAtom(0, left, right), body, true);
  }
}
