package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.strategy.EvolutionProblem;

/**
 * The result that is being tried, and who decides each of its facts. A fact is one of:
 *
 * <ul>
 *   <li><em>fixed</em>: the same in every valid result;
 *   <li><em>open</em>: a potential side-effect, which clingo decides;
 *   <li><em>following</em>: flipped as a {@link DeterministicSideEffect} of other facts;
 *   <li><em>closed</em>: as it was at the start.
 * </ul>
 */
final class Assignment {
  /** Past this length, looking back for a repeated fact costs more than hashing. */
  private static final int LONG = 32;

  final EvolutionProblem problem;
  final FactOverlay world;

  /** The facts around which violations have yet to be looked for. */
  final IntArrayFIFOQueue touched = new IntArrayFIFOQueue();

  private final FactSet fixed = new FactSet();
  private final FactSet open = new FactSet();
  private final IntList openInOrder = new IntArrayList();
  private final Int2ObjectOpenHashMap<DeterministicSideEffect> latest =
      new Int2ObjectOpenHashMap<>();

  Assignment(EvolutionProblem problem) {
    this.problem = problem;
    this.world = problem.request().world();
  }

  void set(int fact, boolean holds) {
    if (world.set(fact, holds)) {
      touched.enqueue(fact);
    }
  }

  /** Settles a fact for good, and tells whether it was not settled the other way before. */
  boolean fix(int fact, boolean holds) {
    if (!fixed.add(fact)) {
      return world.holds(fact) == holds;
    }
    set(fact, holds);
    return true;
  }

  boolean isFixed(int fact) {
    return fixed.contains(fact);
  }

  /**
   * Leaves a fact to clingo. If it was following, its violations were put down to its premises, and
   * have to be found again.
   */
  void open(int fact) {
    if (open.add(fact)) {
      openInOrder.add(fact);
      if (isFlipped(fact)) {
        touched.enqueue(fact);
      }
    }
  }

  boolean isOpen(int fact) {
    return open.contains(fact);
  }

  IntList openFacts() {
    return openInOrder;
  }

  /** Whether the fact differs from the start. */
  boolean isFlipped(int fact) {
    return world.holds(fact) != problem.costModel().isOriginal(fact);
  }

  void register(DeterministicSideEffect consequence) {
    latest.put(consequence.fact, consequence);
  }

  /** Whether the fact has been a consequence in any result that was tried. */
  boolean hasFollowed(int fact) {
    return latest.containsKey(fact);
  }

  /** The consequence that keeps a fact flipped, unless the fact is not a following one. */
  @Nullable DeterministicSideEffect following(int fact) {
    return isFlipped(fact) && !isOpen(fact) && !isFixed(fact) ? latest.get(fact) : null;
  }

  /** A clause without the facts that cannot change, and the options that cannot hold. */
  GroundClause simplify(GroundClause clause) {
    int[][] options = new int[clause.options.length][];
    int count = 0;
    for (int[] option : clause.options) {
      if (canHold(option)) {
        options[count++] = changeable(option);
      }
    }
    return new GroundClause(
        changeable(clause.body),
        count == options.length ? options : Arrays.copyOf(options, count),
        clause.awaitingWitness);
  }

  private boolean canHold(int[] option) {
    for (int fact : option) {
      if (!world.holds(fact) && isSettled(fact)) {
        return false;
      }
    }
    return true;
  }

  /** The facts that are not settled, each once. */
  private int[] changeable(int[] facts) {
    if (facts.length > LONG) {
      return Arrays.stream(facts).distinct().filter(fact -> !isSettled(fact)).toArray();
    }
    int[] kept = new int[facts.length];
    int count = 0;
    for (int fact : facts) {
      int earlier = 0;
      while (earlier < count && kept[earlier] != fact) {
        earlier++;
      }
      if (earlier == count && !isSettled(fact)) {
        kept[count++] = fact;
      }
    }
    return count == facts.length ? facts : Arrays.copyOf(kept, count);
  }

  private boolean isSettled(int fact) {
    return isFixed(fact) || problem.isUntouchable(fact);
  }
}
