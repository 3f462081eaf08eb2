package org.ontoevolve.internal.focused;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.World;
import org.ontoevolve.internal.strategy.Prices;
import org.ontoevolve.internal.strategy.Problem;
import org.ontoevolve.internal.strategy.Solution;
import org.ontoevolve.internal.time.Deadline;

/** The {@code focused} strategy: finds the optimum, then looks for a tie and breaks it. */
public final class Focused {
  /** The share of a time limit after which any valid result matters more than the proof. */
  private static final double PATIENCE = 0.6;

  private final Problem problem;
  private final Prices prices;
  private final ChoiceSolver solver;
  private final Deadline deadline;
  private @Nullable IntList incumbent;

  private Focused(Problem problem, ChoiceSolver solver, Deadline deadline) {
    this.solver = solver;
    this.problem = problem;
    this.prices = problem.prices();
    this.deadline = deadline;
  }

  /** The best result, or the best that is known at the deadline. */
  public static Solution solve(Problem problem, Deadline deadline) {
    return solve(problem, solver(problem), deadline);
  }

  /** The same result as {@link #solve}, with each part ground as a whole by gringo. */
  public static Solution solveGroundingAfresh(Problem problem, Deadline deadline) {
    return solve(problem, solver(problem).groundingAfresh(), deadline);
  }

  private static Solution solve(Problem problem, ChoiceSolver solver, Deadline deadline) {
    Focused focused = new Focused(problem, solver, deadline);
    try {
      return focused.solve();
    } catch (Deadline.Expired e) {
      return focused.incumbent == null
          ? new Solution.OutOfTime()
          : new Solution.Found(focused.incumbent, false, Optional.empty());
    }
  }

  /** Whether any valid result contains the change. */
  public static boolean isFeasible(Problem problem, Deadline deadline) {
    Focused focused = new Focused(problem, solver(problem), deadline);
    return new Search(problem, deadline)
        .run(focused.chooser(Goal.ANY), deadline, valid -> false)
        .isPresent();
  }

  private Solution solve() {
    Search search = new Search(problem, deadline);
    Chooser chooser = chooser(Goal.BEST);
    Optional<IntList> best = optimize(search, chooser);
    if (best.isEmpty()) {
      return new Solution.Infeasible();
    }
    return search.hadChoice()
        ? breakTie(search, best.get(), chooser.canonical())
        : new Solution.Found(best.get(), true, Optional.empty());
  }

  private Optional<IntList> optimize(Search search, Chooser chooser) {
    try {
      return search.run(chooser, deadline.share(PATIENCE), this::offer);
    } catch (Deadline.Expired e) {
      if (incumbent == null && search.run(chooser(Goal.ANY), deadline, this::offer).isEmpty()) {
        return Optional.empty();
      }
      return search.run(chooser, deadline, this::offer);
    }
  }

  /** Keeps a valid result if it is the best so far. None suffices without its proof. */
  private boolean offer(IntList valid) {
    if (incumbent == null || (!valid.equals(incumbent) && prices.isCheaper(valid, incumbent))) {
      incumbent = valid;
    }
    return false;
  }

  private Solution breakTie(Search search, IntList best, Chooser canonical) {
    World result = problem.request().world(best);
    Chooser differing =
        new Chooser(
            prices, Goal.TIE, fact -> result.holds(fact) != prices.isOriginal(fact), solver);
    Optional<IntList> tie = Optional.empty();
    try {
      tie =
          search
              .run(
                  differing,
                  deadline,
                  valid -> !valid.equals(best) && !prices.isCheaper(best, valid))
              .filter(other -> !other.equals(best));
      if (tie.isPresent()) {
        IntList chosen = search.run(canonical, deadline, valid -> false).orElseThrow();
        return new Solution.Found(chosen, true, chosen.equals(best) ? tie : Optional.of(best));
      }
      return new Solution.Found(best, true, tie);
    } catch (Deadline.Expired e) {
      // The cost is proven all the same; only the choice among equals is not the fixed one.
      return new Solution.Found(best, true, tie);
    }
  }

  private static ChoiceSolver solver(Problem problem) {
    return new ChoiceSolver(problem.prices().ordering());
  }

  private Chooser chooser(Goal goal) {
    return new Chooser(prices, goal, fact -> false, solver);
  }
}
