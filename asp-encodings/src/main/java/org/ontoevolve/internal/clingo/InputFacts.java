package org.ontoevolve.internal.clingo;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The facts for one run of a {@link LinearEncoding}. Each fact is to be added once. */
public final class InputFacts {
  /**
   * The facts that have the same ground rules but for their numbers.
   *
   * @param constant their value of the argument that the encoding computes with, or 0
   */
  record Kind(InputPredicate predicate, int constant) {}

  /** For each kind, the arguments of its facts in a row. */
  private final Map<Kind, IntList> arguments = new LinkedHashMap<>();

  /** Adds a fact. */
  public void add(InputPredicate predicate, int... values) {
    if (values.length != predicate.arity()) {
      throw new IllegalArgumentException(predicate + " cannot take " + Arrays.toString(values));
    }
    int position = predicate.computedWith();
    Kind kind = new Kind(predicate, position == InputPredicate.NONE ? 0 : values[position]);
    IntList row = arguments.computeIfAbsent(kind, unused -> new IntArrayList());
    row.addElements(row.size(), values);
  }

  /** Facts that start as these, and grow apart from them. */
  public InputFacts copy() {
    InputFacts copy = new InputFacts();
    arguments.forEach((kind, row) -> copy.arguments.put(kind, new IntArrayList(row)));
    return copy;
  }

  /** The number of predicates used, counting one for each value that is computed with. */
  public int kinds() {
    return arguments.size();
  }

  void forEachKind(BiConsumer<Kind, IntList> action) {
    arguments.forEach(action);
  }

  /** Facts are equal if they were added alike. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InputFacts facts && arguments.equals(facts.arguments);
  }

  @Override
  public int hashCode() {
    return arguments.hashCode();
  }

  /** The facts as gringo reads them. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    arguments.forEach(
        (kind, row) -> {
          int arity = kind.predicate().arity();
          for (int start = 0; start < row.size(); start += arity) {
            int[] values = row.subList(start, start + arity).toIntArray();
            text.append(new ClingoAtom(kind.predicate().name(), values)).append(".\n");
          }
        });
    return text.toString();
  }
}
