package org.ontoevolve.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A formula in negation normal form, whose one connective is "at least so many of these". Formulas
 * share their parts and are equal only if identical. Constants are folded as they are built.
 *
 * <p>Only a fixpoint can lie on a cycle. It holds if its definition can be derived without assuming
 * the fixpoint itself, as an atom of an answer set does.
 */
public final class Formula<A> {
  /** What a formula is at its top. */
  public enum Connective {
    ATOM,
    /** The negation of an atom or of a fixpoint. */
    NOT,
    AT_LEAST,
    FIXPOINT
  }

  private final Connective connective;
  private final @Nullable A atom;
  private final int bound;
  private final List<Formula<A>> inputs;
  private final int height;
  private @Nullable Formula<A> negation;

  private Formula(Connective connective, @Nullable A atom, int bound, List<Formula<A>> inputs) {
    this.connective = connective;
    this.atom = atom;
    this.bound = bound;
    this.inputs = inputs;
    int highest = 0;
    for (Formula<A> input : inputs) {
      highest = Math.max(highest, input.height);
    }
    this.height = connective == Connective.AT_LEAST ? highest + 1 : highest;
  }

  public static <A> Formula<A> constant(boolean value) {
    return new Formula<>(Connective.AT_LEAST, null, value ? 0 : 1, List.of());
  }

  public static <A> Formula<A> of(A atom) {
    return new Formula<>(Connective.ATOM, atom, 1, List.of());
  }

  /** A fixpoint that is false until it is told how it {@link #follows}. */
  public static <A> Formula<A> fixpoint() {
    return new Formula<>(Connective.FIXPOINT, null, 1, new ArrayList<>());
  }

  public static <A> Formula<A> atLeast(int bound, Collection<Formula<A>> inputs) {
    List<Formula<A>> open = new ArrayList<>(inputs.size());
    int missing = bound;
    for (Formula<A> input : inputs) {
      if (input.isTrue()) {
        missing--;
      } else if (!input.isFalse()) {
        open.add(input);
      }
    }
    if (missing <= 0 || missing > open.size()) {
      return constant(missing <= 0);
    }
    return open.size() == 1 ? open.get(0) : new Formula<>(Connective.AT_LEAST, null, missing, open);
  }

  public static <A> Formula<A> atMost(int bound, Collection<Formula<A>> inputs) {
    return bound >= inputs.size() ? constant(true) : atLeast(bound + 1, inputs).not();
  }

  public static <A> Formula<A> all(Collection<Formula<A>> inputs) {
    return atLeast(inputs.size(), inputs);
  }

  public static <A> Formula<A> any(Collection<Formula<A>> inputs) {
    return atLeast(1, inputs);
  }

  public Formula<A> and(Formula<A> other) {
    return all(List.of(this, other));
  }

  public Formula<A> or(Formula<A> other) {
    return any(List.of(this, other));
  }

  public Formula<A> implies(Formula<A> other) {
    return other.isTrue() ? other : not().or(other);
  }

  public Formula<A> not() {
    if (negation == null) {
      negation =
          connective == Connective.AT_LEAST
              ? new Formula<>(
                  connective,
                  null,
                  inputs.size() - bound + 1,
                  inputs.stream().map(Formula::not).toList())
              : new Formula<>(Connective.NOT, null, 1, List.of(this));
      negation.negation = this;
    }
    return negation;
  }

  /** Gives a fixpoint one more way to hold. */
  public void follows(Formula<A> from) {
    if (connective != Connective.FIXPOINT) {
      throw new IllegalStateException("Only a fixpoint is defined after it is made.");
    }
    inputs.add(from);
  }

  public boolean isTrue() {
    return connective == Connective.AT_LEAST && bound == 0;
  }

  public boolean isFalse() {
    return connective == Connective.AT_LEAST && bound > inputs.size();
  }

  public Connective connective() {
    return connective;
  }

  /** The atom of an {@link Connective#ATOM}. */
  public A atom() {
    return Objects.requireNonNull(atom);
  }

  /** How many inputs a count or a fixpoint needs. */
  public int bound() {
    return bound;
  }

  public List<Formula<A>> inputs() {
    return inputs;
  }

  /** How deeply counts are nested in it, above its atoms and fixpoints. */
  public int height() {
    return height;
  }

  /** Visits each part that is not yet among those seen, and adds it to them. */
  public void visit(Set<Formula<A>> seen, Consumer<Formula<A>> visitor) {
    Deque<Formula<A>> pending = new ArrayDeque<>();
    if (seen.add(this)) {
      pending.add(this);
    }
    while (!pending.isEmpty()) {
      Formula<A> part = pending.remove();
      visitor.accept(part);
      for (Formula<A> input : part.inputs) {
        if (seen.add(input)) {
          pending.add(input);
        }
      }
    }
  }

  /** The atoms of some formulas, negated or not. */
  public static <A> List<A> atomsOf(Collection<Formula<A>> formulas) {
    List<A> atoms = new ArrayList<>();
    Set<Formula<A>> seen = new HashSet<>();
    for (Formula<A> formula : formulas) {
      formula.visit(
          seen,
          part -> {
            if (part.connective == Connective.ATOM) {
              atoms.add(part.atom());
            }
          });
    }
    return atoms;
  }
}
