package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.HeadGrounder;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.SearchLimits;
import org.ontoevolve.internal.strategy.StayingViolations;

/**
 * What can be kept of a repair that was stopped at any moment. Flipped facts form one part if one
 * needs another. A part is kept whole if it mends an old violation and has no share in a new one,
 * and is otherwise undone whole, so that no term is left half deleted.
 */
final class FinishedParts {
  private final EvolutionProblem problem;
  private final FactOverlay before;
  private final FactOverlay world;
  private final ViolationFinder finder;
  private final DisjointSets parts = new DisjointSets();

  private FinishedParts(EvolutionProblem problem, IntList flips) {
    // The witnesses that matter here are found in the two worlds.
    this.problem = problem.limitedBy(SearchLimits.NONE).sampling(1);
    this.before = problem.request().world();
    this.world = problem.request().world(flips);
    this.finder = new ViolationFinder(problem.theory(), world);
  }

  /** Those of some flipped facts that finished parts have. They bring no new violation. */
  static IntList of(EvolutionProblem problem, IntList flips) {
    IntList kept = flips;
    for (int size = -1; size != kept.size() && !kept.isEmpty(); ) {
      size = kept.size();
      kept = new FinishedParts(problem, kept).finished();
    }
    return kept;
  }

  private IntList finished() {
    IntList flips = world.flips();
    IntList spoiled = new IntArrayList();
    for (int fact : flips.toIntArray()) {
      if (around(fact).stream().anyMatch(violation -> !violation.isViolated(before))) {
        spoiled.add(fact);
      }
      joinWithReasons(fact);
    }
    IntList mending = new IntArrayList();
    List<DedInstance> old = new ArrayList<>();
    new ViolationFinder(problem.theory().constraints(), before).everywhere(old::add);
    for (DedInstance violation : old) {
      if (!violation.isViolated(world)) {
        IntList menders = flipped(violation);
        parts.join(menders::forEach);
        mending.addAll(menders);
      } else if (!StayingViolations.canStay(violation, world)) {
        StayingViolations.conditions(violation, before)
            .forEach(cycle -> spoiled.addAll(IntList.of(cycle)));
      }
    }
    IntSet good = new IntOpenHashSet();
    mending.forEach(fact -> good.add(parts.root(fact)));
    spoiled.forEach(fact -> good.remove(parts.root(fact)));
    return IntArrayList.toList(flips.intStream().filter(fact -> good.contains(parts.root(fact))));
  }

  /** Joins a fact with those that it cannot be undone without, or that it was implied by. */
  private void joinWithReasons(int fact) {
    world.flip(fact);
    List<DedInstance> reasons = around(fact);
    world.flip(fact);
    IntList together = IntArrayList.of(fact);
    reasons.forEach(reason -> together.addAll(flipped(reason)));
    if (before.holds(fact) && !problem.kb().isWritten(fact)) {
      together.addAll(IntList.of(problem.kb().derivations().premises(fact)));
    }
    together.removeIf(other -> world.holds(other) == before.holds(other));
    parts.join(together::forEach);
  }

  private List<DedInstance> around(int fact) {
    List<DedInstance> violations = new ArrayList<>();
    finder.around(fact, violations::add);
    return violations;
  }

  /** The flipped facts of an instance's body and head. */
  private IntList flipped(DedInstance instance) {
    List<int[]> options = new ArrayList<>(problem.options(instance));
    options.addAll(HeadGrounder.witnesses(instance, before));
    options.addAll(HeadGrounder.witnesses(instance, world));
    IntList facts = new IntArrayList(instance.body());
    options.forEach(option -> facts.addAll(IntList.of(option)));
    facts.removeIf(fact -> world.holds(fact) == before.holds(fact));
    return facts;
  }
}
