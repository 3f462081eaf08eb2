package org.ontoevolve.internal.clingo;

/**
 * A predicate whose facts are the input of a {@link LinearEncoding}. All arguments are numbers.
 *
 * @param computedWith the position of the one argument that the encoding may compute with or
 *     compare, or {@link #NONE}; the others it may only pass on, into an atom or as a weight
 */
public record InputPredicate(String name, int arity, int computedWith) {
  /** Says that the encoding computes with no argument. */
  public static final int NONE = -1;

  /** A predicate whose arguments are only passed on. */
  public InputPredicate(String name, int arity) {
    this(name, arity, NONE);
  }
}
