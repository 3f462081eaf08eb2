package org.ontoevolve.internal.chase;

import java.util.BitSet;

/**
 * The numbers in use. Terms and predicates are counted from 0.
 *
 * @param nulls the terms that are labelled nulls; the others are distinct constants
 */
public record ChaseSignature(int predicates, int terms, BitSet nulls) {
  /** The predicate without arguments that always holds. It stands for an empty body. */
  public static final int TRUE = 0;

  /** The predicate that holds of every term. */
  public static final int TOP = 1;
}
