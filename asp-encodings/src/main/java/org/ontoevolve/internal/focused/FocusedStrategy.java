package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.strategy.CostModel;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.SearchLimits;
import org.ontoevolve.internal.strategy.SearchResult;
import org.ontoevolve.internal.time.Deadline;

/** The {@code focused} strategy: finds the optimum, then looks for a tie and breaks it. */
public final class FocusedStrategy {
  /** The share of a time limit after which any valid result matters more than the proof. */
  private static final double PATIENCE = 0.6;

  private final EvolutionProblem problem;
  private final CostModel costModel;
  private final ChoiceSolver solver;
  private final Deadline deadline;
  private @Nullable IntList incumbent;

  /** What a repair that may be partial had finished when its patience ended. */
  private IntList finished = IntList.of();

  private FocusedStrategy(EvolutionProblem problem, ChoiceSolver solver, Deadline deadline) {
    this.solver = solver;
    this.problem = problem;
    this.costModel = problem.costModel();
    this.deadline = deadline;
  }

  /** The best result, or the best that is known at the deadline. */
  public static SearchResult solve(EvolutionProblem problem, Deadline deadline) {
    return solve(problem, solver(problem), deadline);
  }

  /** The same result as {@link #solve}, with each part ground as a whole by gringo. */
  public static SearchResult solveGroundingAfresh(EvolutionProblem problem, Deadline deadline) {
    return solve(problem, solver(problem).groundingAfresh(), deadline);
  }

  private static SearchResult solve(
      EvolutionProblem problem, ChoiceSolver solver, Deadline deadline) {
    return RepairStages.solve(
        problem,
        deadline,
        (stage, budget) -> new FocusedStrategy(stage, solver, deadline).search(budget));
  }

  /** Whether any valid result contains the change. */
  public static boolean isFeasible(EvolutionProblem problem, Deadline deadline) {
    return RepairStages.solve(problem, deadline, (stage, budget) -> any(stage, deadline))
        instanceof SearchResult.Found;
  }

  /** Whether one search proves, before the deadline, that no result is valid. */
  static boolean hasNoResult(EvolutionProblem problem, Deadline deadline) {
    try {
      return any(problem, deadline) instanceof SearchResult.Infeasible;
    } catch (Deadline.Expired e) {
      return false;
    }
  }

  private static SearchResult any(EvolutionProblem problem, Deadline deadline) {
    FocusedStrategy focused = new FocusedStrategy(problem, solver(problem), deadline);
    return new FocusedSearch(problem, deadline)
        .run(focused.partSolver(SearchGoal.ANY), deadline, valid -> false)
        .map(flips -> focused.found(flips, false, Optional.empty()))
        .orElseGet(SearchResult.Infeasible::new);
  }

  private SearchResult search(long budget) {
    try {
      return prove(budget);
    } catch (Deadline.Expired e) {
      return incumbent == null && !mayBePartial()
          ? new SearchResult.OutOfTime()
          : found(incumbent == null ? finished : incumbent, false, Optional.empty());
    }
  }

  private SearchResult prove(long budget) {
    FocusedSearch search = new FocusedSearch(problem, deadline);
    PartSolver partSolver = partSolver(SearchGoal.BEST);
    partSolver.limit(budget);
    Optional<IntList> best = optimize(search, partSolver);
    if (best.isEmpty()) {
      return new SearchResult.Infeasible();
    }
    return search.hadChoice()
        ? breakTie(search, best.get(), partSolver.canonical())
        : found(best.get(), true, Optional.empty());
  }

  private Optional<IntList> optimize(FocusedSearch search, PartSolver partSolver) {
    try {
      return search.run(partSolver, deadline.share(PATIENCE), this::offer);
    } catch (Deadline.Expired e) {
      if (incumbent == null && mayBePartial()) {
        finished = FinishedParts.of(problem, facts(search.settle(partSolver, deadline)));
      }
      // Where violations can be left, any result might leave them all.
      if (incumbent == null
          && problem.limits().leaving() != SearchLimits.Leaving.AS_EDIT
          && search.run(partSolver(SearchGoal.ANY), deadline, this::offer).isEmpty()) {
        return Optional.empty();
      }
      return search.run(partSolver, deadline, this::offer);
    }
  }

  private boolean mayBePartial() {
    return problem.isRepair() && problem.limits().allowsPartial();
  }

  private SearchResult found(IntList flips, boolean proven, Optional<IntList> tie) {
    return new SearchResult.Found(facts(flips), proven, tie.map(this::facts));
  }

  /** Flips without the choices to leave a violation. */
  private IntList facts(IntList flips) {
    IntList facts = new IntArrayList(flips);
    facts.removeIf(costModel::isLeaving);
    return facts;
  }

  /** Keeps a valid result if it is the best so far. None suffices without its proof. */
  private boolean offer(IntList valid) {
    if (incumbent == null || (!valid.equals(incumbent) && costModel.isCheaper(valid, incumbent))) {
      incumbent = valid;
    }
    return false;
  }

  private SearchResult breakTie(FocusedSearch search, IntList best, PartSolver canonical) {
    FactOverlay result = problem.request().world(best);
    PartSolver differing =
        new PartSolver(
            costModel,
            SearchGoal.TIE,
            fact -> result.holds(fact) != costModel.isOriginal(fact),
            solver);
    Optional<IntList> tie = Optional.empty();
    try {
      tie =
          search
              .run(
                  differing,
                  deadline,
                  valid -> !valid.equals(best) && !costModel.isCheaper(best, valid))
              .filter(other -> !other.equals(best));
      if (tie.isPresent()) {
        IntList chosen = search.run(canonical, deadline, valid -> false).orElseThrow();
        return found(chosen, true, chosen.equals(best) ? tie : Optional.of(best));
      }
      return found(best, true, tie);
    } catch (Deadline.Expired e) {
      // The cost is proven all the same; only the choice among equals is not the fixed one.
      return found(best, true, tie);
    }
  }

  private static ChoiceSolver solver(EvolutionProblem problem) {
    return new ChoiceSolver(problem.costModel().ordering());
  }

  private PartSolver partSolver(SearchGoal goal) {
    return new PartSolver(costModel, goal, fact -> false, solver);
  }
}
