package org.ontoevolve.internal.clingo;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A ground atom or shown term whose arguments are integers. A tuple has the empty name, and so has
 * a bare number, which is its own only argument.
 */
public final class ClingoAtom {
  private final String name;
  private final int[] arguments;

  ClingoAtom(String name, int... arguments) {
    this.name = name;
    this.arguments = arguments;
  }

  /** The predicate, with a leading minus if the atom is classically negated. */
  public String name() {
    return name;
  }

  /** The number of arguments. */
  public int arity() {
    return arguments.length;
  }

  /** The argument at a position, counted from 0. */
  public int argument(int position) {
    return arguments[position];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClingoAtom atom
        && name.equals(atom.name)
        && Arrays.equals(arguments, atom.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + Arrays.hashCode(arguments);
  }

  /** The atom as gringo writes it. */
  @Override
  public String toString() {
    if (name.isEmpty() && arguments.length == 1) {
      return Integer.toString(arguments[0]);
    }
    StringJoiner text = new StringJoiner(",", name + "(", ")").setEmptyValue(name);
    for (int argument : arguments) {
      text.add(Integer.toString(argument));
    }
    return text.toString();
  }
}
