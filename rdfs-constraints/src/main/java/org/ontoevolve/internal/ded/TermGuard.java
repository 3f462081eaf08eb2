package org.ontoevolve.internal.ded;

import java.util.List;
import org.ontoevolve.internal.fact.TermProperties;

/** A condition on terms alone, which no change can make true or false. */
public sealed interface TermGuard {
  boolean holds(int[] binding, TermProperties lexicon);

  List<Integer> slots();

  /** {@code X = Y}, or {@code X != Y}. */
  record Equality(int left, int right, boolean equal) implements TermGuard {
    @Override
    public boolean holds(int[] binding, TermProperties lexicon) {
      return (binding[left] == binding[right]) == equal;
    }

    @Override
    public List<Integer> slots() {
      return List.of(left, right);
    }
  }

  /** The left term has the lower number. It lets a join meet each set of terms only once. */
  record Before(int left, int right) implements TermGuard {
    @Override
    public boolean holds(int[] binding, TermProperties lexicon) {
      return binding[left] < binding[right];
    }

    @Override
    public List<Integer> slots() {
      return List.of(left, right);
    }
  }

  /** A test of a term's value, or its negation. */
  record Value(ValueTest test, int slot, boolean expected) implements TermGuard {
    @Override
    public boolean holds(int[] binding, TermProperties lexicon) {
      return test.passes(lexicon.node(binding[slot])) == expected;
    }

    @Override
    public List<Integer> slots() {
      return List.of(slot);
    }
  }

  /**
   * A test such as {@code literal(X)}, or its negation.
   *
   * @param parameter the IRI that the test takes after the term, or the empty string
   */
  record Check(TermTest test, int slot, String parameter, boolean expected) implements TermGuard {
    @Override
    public boolean holds(int[] binding, TermProperties lexicon) {
      return test.passes(lexicon.node(binding[slot]), parameter) == expected;
    }

    @Override
    public List<Integer> slots() {
      return List.of(slot);
    }
  }
}
