package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.ontoevolve.internal.strategy.CostModel;
import org.ontoevolve.internal.time.Deadline;

/** Has clingo choose the side-effects of each part, unless it has seen that very part before. */
final class PartSolver {
  /** Small parts share a solver call up to this size, since a call has a fixed cost. */
  private static final int BATCH_SIZE = 600;

  /** Unwinds a search that has given clingo as much as it may. */
  static final class OverBudget extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final CostModel costModel;
  private final ChoiceSolver solver;
  private final SearchGoal goal;
  private final IntPredicate best;
  private Map<IndependentPart, IntList> known = new HashMap<>();
  private long budget = Long.MAX_VALUE;

  /**
   * A chooser for one goal.
   *
   * @param best tells the side-effects of the result that a {@link SearchGoal#TIE} must differ from
   */
  PartSolver(CostModel costModel, SearchGoal goal, IntPredicate best, ChoiceSolver solver) {
    this.solver = solver;
    this.costModel = costModel;
    this.goal = goal;
    this.best = best;
  }

  /** A chooser for the fixed choice, which this one has made already for the small parts. */
  PartSolver canonical() {
    PartSolver canonical = new PartSolver(costModel, SearchGoal.CANONICAL, best, solver);
    canonical.known = new HashMap<>(known);
    canonical.known.keySet().removeIf(part -> part.size() > BATCH_SIZE);
    return canonical;
  }

  /** Bounds the sum of the sizes of the large parts that clingo is given from now on. */
  void limit(long size) {
    budget = size;
  }

  SearchGoal goal() {
    return goal;
  }

  /** The open facts to flip, or nothing if no choice satisfies the clauses. */
  Optional<IntSet> choose(List<IndependentPart> parts, IntPredicate flipped, Deadline deadline) {
    Map<IndependentPart, IntList> current = new HashMap<>();
    List<IndependentPart> fresh = new ArrayList<>();
    for (IndependentPart part : parts) {
      IntList choice =
          part.clauses().isEmpty() && part.effects().isEmpty() ? IntList.of() : known.get(part);
      if (choice == null) {
        fresh.add(part);
      } else {
        current.put(part, choice);
      }
    }
    known = current;
    List<List<IndependentPart>> batches = new ArrayList<>();
    for (int from = 0, to = 0; from < fresh.size(); from = to) {
      for (int size = 0; to < fresh.size(); to++) {
        size += fresh.get(to).size();
        if (size > BATCH_SIZE && to > from) {
          break;
        }
      }
      batches.add(fresh.subList(from, to));
    }
    // A large part goes last, so that it cannot use up the time of the others.
    batches.sort(Comparator.comparingInt(batch -> Math.max(BATCH_SIZE, batch.get(0).size())));
    for (List<IndependentPart> batch : batches) {
      if (!solve(batch, flipped, deadline)) {
        return Optional.empty();
      }
    }
    return Optional.of(chosen());
  }

  /** The facts to flip in the parts that the last call has solved, even if it was cut short. */
  IntSet chosen() {
    IntSet chosen = new IntOpenHashSet();
    known.values().forEach(chosen::addAll);
    return chosen;
  }

  private boolean solve(List<IndependentPart> parts, IntPredicate flipped, Deadline deadline) {
    deadline.check();
    PartBatch batch = new PartBatch(parts, costModel);
    int size = parts.stream().mapToInt(IndependentPart::size).sum();
    boolean small = size <= BATCH_SIZE;
    budget -= small ? 0 : size;
    if (budget < 0) {
      throw new OverBudget();
    }
    ChoiceProgram program =
        batch.program(
            goal == SearchGoal.BEST && small ? SearchGoal.CANONICAL : goal, best, flipped);
    Optional<IntSet> edits =
        goal == SearchGoal.ANY ? solver.any(program, deadline) : solver.optimum(program, deadline);
    if (edits.isEmpty()) {
      return false;
    }
    IntSet chosen = batch.flips(edits.get());
    for (IndependentPart part : parts) {
      IntList choice = new IntArrayList(part.facts());
      choice.retainAll(chosen);
      known.put(part, choice);
    }
    return true;
  }
}
