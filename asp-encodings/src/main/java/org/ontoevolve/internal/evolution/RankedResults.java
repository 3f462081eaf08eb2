package org.ontoevolve.internal.evolution;

import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.focused.FocusedStrategy;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.SearchResult;
import org.ontoevolve.internal.time.Deadline;

/**
 * The best results in order. Each is the best of those that lack some side-effect of every earlier
 * one, so none contains another.
 *
 * @param exhausted whether it is proven that there is no further one
 */
public record RankedResults(List<EvolutionStep.Done> results, boolean exhausted) {
  /** The ranking where none was asked for. */
  public static final RankedResults NONE = new RankedResults(List.of(), false);

  /**
   * Ranks up to so many results, the best included. It stops at the deadline.
   *
   * @param maxLevel no result after the best has a side-effect above this
   */
  public static RankedResults of(
      EvolutionStep.Done best, int size, int maxLevel, Deadline deadline) {
    List<EvolutionStep.Done> results = new ArrayList<>(List.of(best));
    for (EvolutionStep.Done last = best; results.size() < size && last.proven(); ) {
      EvolutionProblem problem = last.problem().excluding(last.sideEffects());
      SearchResult solution = FocusedStrategy.solve(problem, deadline);
      if (!(solution instanceof SearchResult.Found found && found.proven())) {
        return new RankedResults(results, solution instanceof SearchResult.Infeasible);
      }
      last = EvolutionStep.done(problem, found);
      if (last.level() > maxLevel || (last.problem().isRepair() && last.left() > best.left())) {
        return new RankedResults(results, true);
      }
      results.add(last);
    }
    return new RankedResults(results, false);
  }
}
