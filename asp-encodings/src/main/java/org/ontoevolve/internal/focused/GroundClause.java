package org.ontoevolve.internal.focused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.HeadGrounder;

/**
 * A ground constraint: a fact of the body is missing, or all facts of some option hold. It is an
 * instance of a dependency, or follows from several.
 */
final class GroundClause {
  final int[] body;
  final int[][] options;

  /** The instance, if its head is {@code exists new}: side-effects may yet give it a witness. */
  final @Nullable DedInstance awaitingWitness;

  GroundClause(int[] body, int[][] options, @Nullable DedInstance awaitingWitness) {
    this.body = body;
    this.options = options;
    this.awaitingWitness = awaitingWitness;
  }

  /** An instance as clauses. A head without a choice gives one for each of its facts. */
  static List<GroundClause> of(DedInstance instance, List<int[]> options) {
    boolean open = instance.ded().makesPlaceholders();
    if (open || options.size() != 1 || options.get(0).length == 1) {
      return List.of(
          new GroundClause(instance.body(), options.toArray(new int[0][]), open ? instance : null));
    }
    List<GroundClause> clauses = new ArrayList<>();
    for (int fact : options.get(0)) {
      clauses.add(new GroundClause(instance.body(), new int[][] {{fact}}, null));
    }
    return clauses;
  }

  boolean isViolated(FactOverlay world) {
    if (!allHold(body, world)) {
      return false;
    }
    for (int[] option : options) {
      if (allHold(option, world)) {
        return false;
      }
    }
    return awaitingWitness == null || HeadGrounder.witnesses(awaitingWitness, world).isEmpty();
  }

  private static boolean allHold(int[] facts, FactOverlay world) {
    for (int fact : facts) {
      if (!world.holds(fact)) {
        return false;
      }
    }
    return true;
  }

  /** The number of ways out: one for each fact of the body, then one for each option. */
  int ways() {
    return body.length + options.length;
  }

  /** The fact whose flip is a way out, or {@link FactTable#NONE} if that way takes several. */
  int fact(int way) {
    if (way < body.length) {
      return body[way];
    }
    int[] option = options[way - body.length];
    return option.length == 1 ? option[0] : FactTable.NONE;
  }

  /** Whether every way to satisfy the clause is one flip, and no other way can turn up. */
  boolean isPlain() {
    for (int[] option : options) {
      if (option.length != 1) {
        return false;
      }
    }
    return awaitingWitness == null;
  }

  void forEachFact(IntConsumer action) {
    for (int fact : body) {
      action.accept(fact);
    }
    for (int[] option : options) {
      for (int fact : option) {
        action.accept(fact);
      }
    }
  }

  /** The same clause in a fixed order, so that equal clauses are equal. */
  GroundClause sorted() {
    int[] sortedBody = body.clone();
    int[][] sortedOptions = options.clone();
    Arrays.sort(sortedBody);
    Arrays.sort(sortedOptions, Arrays::compare);
    return new GroundClause(sortedBody, sortedOptions, awaitingWitness);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof GroundClause clause
            && Arrays.equals(body, clause.body)
            && Arrays.deepEquals(options, clause.options));
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(body) + Arrays.deepHashCode(options);
  }
}
