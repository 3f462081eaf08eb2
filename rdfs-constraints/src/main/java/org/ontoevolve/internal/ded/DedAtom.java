package org.ontoevolve.internal.ded;

import org.ontoevolve.internal.fact.FactRelation;

/** A pattern for a fact. Its arguments are slots of its dependency; unused ones are -1. */
public record DedAtom(FactRelation relation, int first, int second, int third) {
  public int slot(int position) {
    return position == 0 ? first : position == 1 ? second : third;
  }

  public boolean mentions(int slot) {
    return first == slot || second == slot || third == slot;
  }

  /** The term at a position under a binding, and 0 past the relation's arity. */
  public int term(int position, int[] binding) {
    int slot = slot(position);
    return slot < 0 ? 0 : binding[slot];
  }
}
