package org.ontoevolve.internal.focused;

import org.jspecify.annotations.Nullable;

/**
 * A deterministic side-effect. Its fact is the one way left to satisfy a clause, as long as the
 * clause's other facts stay as they are and no level above the fact's own is opened for them.
 */
final class DeterministicSideEffect {
  /** The grade of a consequence that relies on no closed fact. */
  static final int CERTAIN = Integer.MAX_VALUE;

  final int fact;

  /** The clause's other facts, as {@link FactLiterals} with the values that they had. */
  final int[] premises;

  /** For each premise that was a following fact, its consequence. */
  final @Nullable DeterministicSideEffect[] parents;

  /** The mildest level among the closed facts that this relies on, through its parents too. */
  final int grade;

  /** The open facts that this relies on, as a set of literals; see {@link SideEffectLog}. */
  int support;

  /** Whether it applies to the result that is being tried. */
  boolean active = true;

  /** Whether it no longer says anything, about this result or any other. */
  boolean obsolete;

  DeterministicSideEffect(
      int fact,
      int[] premises,
      @Nullable DeterministicSideEffect[] parents,
      int grade,
      int support) {
    this.fact = fact;
    this.premises = premises;
    this.parents = parents;
    this.grade = grade;
    this.support = support;
  }
}
