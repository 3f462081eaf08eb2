package org.ontoevolve.internal.chase;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An atom over numbers. A negative term is a variable: {@code ~0} is the first. */
public final class ChaseAtom {
  final int predicate;
  final int[] terms;

  public ChaseAtom(int predicate, int... terms) {
    this.predicate = predicate;
    this.terms = terms;
  }

  ChaseAtom map(IntUnaryOperator replace) {
    return new ChaseAtom(predicate, map(terms, replace));
  }

  static int[] map(int[] terms, IntUnaryOperator replace) {
    int[] mapped = new int[terms.length];
    Arrays.setAll(mapped, i -> replace.applyAsInt(terms[i]));
    return mapped;
  }

  /** The variables of some atoms, in the order of their first occurrence. */
  static IntSet variables(List<ChaseAtom> atoms) {
    IntSet variables = new IntLinkedOpenHashSet();
    for (ChaseAtom atom : atoms) {
      for (int term : atom.terms) {
        if (term < 0) {
          variables.add(term);
        }
      }
    }
    return variables;
  }

  /** The length of an array that has a place for each variable of some atoms. */
  static int width(List<ChaseAtom> atoms) {
    int width = 0;
    for (ChaseAtom atom : atoms) {
      for (int term : atom.terms) {
        width = Math.max(width, -term);
      }
    }
    return width;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ChaseAtom atom
        && predicate == atom.predicate
        && Arrays.equals(terms, atom.terms);
  }

  @Override
  public int hashCode() {
    return 8191 * predicate + Arrays.hashCode(terms);
  }
}
