package org.ontoevolve.internal.focused;

import java.util.Optional;
import java.util.function.Function;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.HeadOption;
import org.ontoevolve.internal.inference.HeadGrounder;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.SearchLimits.Leaving;
import org.ontoevolve.internal.strategy.SearchResult;
import org.ontoevolve.internal.time.Deadline;

/**
 * Keeps a repair from spelling out every witness of every violation, where those are too many: a
 * thousand properties without a domain and a thousand classes make a million. It tries in turn:
 *
 * <ol>
 *   <li>No edit at the level of a new witness, or above. Higher levels count first, so if there is
 *       such a result, the best of them is the optimum.
 *   <li>A sample of likely witnesses for each violation. That result is valid, but unproven.
 *   <li>Ever larger samples, and at last all witnesses, unless there is no result even when each
 *       violation that could take a witness is ignored.
 * </ol>
 *
 * <p>The stages depend on counts and not on time, so every machine gives the same result.
 */
final class RepairStages {
  /** Up to so many witnesses in all, one search takes them all. */
  private static final long MANY = 20_000;

  private static final int GROWTH = 8;

  private final EvolutionProblem problem;
  private final Deadline deadline;
  private long witnesses;
  private long mostOfOne;

  /** The mildest level that some witness needs. */
  private int level = Ordering.MAX_LEVEL;

  private RepairStages(EvolutionProblem problem, Deadline deadline) {
    this.problem = problem;
    this.deadline = deadline;
  }

  /** Solves a problem by one search or several. Only a repair can need several. */
  static SearchResult solve(
      EvolutionProblem problem,
      Deadline deadline,
      Function<EvolutionProblem, SearchResult> search) {
    if (!problem.isRepair()) {
      return search.apply(problem);
    }
    RepairStages stages = new RepairStages(problem, deadline);
    problem.theory().deds().forEach(stages::countWitnesses);
    SearchResult whole = stages.mendAll(search);
    if (!(whole instanceof SearchResult.Infeasible) || !problem.limits().allowsPartial()) {
      return whole;
    }
    EvolutionProblem leaving = problem.limitedBy(problem.limits().with(Leaving.AS_EDIT));
    return stages.areMany() ? unproven(search.apply(leaving.sampling(1))) : search.apply(leaving);
  }

  private SearchResult mendAll(Function<EvolutionProblem, SearchResult> search) {
    if (!areMany()) {
      return search.apply(problem);
    }
    SearchResult result = search.apply(problem.limitedBy(problem.limits().upTo(level - 1)));
    for (int size = 1; result instanceof SearchResult.Infeasible; size *= GROWTH) {
      if (size == GROWTH && FocusedStrategy.hasNoResult(problem.relaxed(), deadline)) {
        break;
      }
      if (size >= mostOfOne) {
        return search.apply(problem);
      }
      result = unproven(search.apply(problem.sampling(size)));
    }
    return result;
  }

  private boolean areMany() {
    return witnesses > MANY && level <= problem.limits().maxLevel();
  }

  private static SearchResult unproven(SearchResult result) {
    return result instanceof SearchResult.Found found
        ? new SearchResult.Found(found.flips(), false, Optional.empty())
        : result;
  }

  private void countWitnesses(Ded ded) {
    for (HeadOption option : ded.head()) {
      if (option.isExistential() && !option.fresh()) {
        long each =
            option.existentials().stream()
                .mapToLong(slot -> problem.witnessRange(HeadGrounder.kind(option, slot)).size())
                .reduce(1, (product, size) -> Math.min(product * size, Integer.MAX_VALUE / GROWTH));
        int needed =
            option.atoms().stream()
                .mapToInt(atom -> problem.costModel().mildestAddition(atom.relation()))
                .max()
                .orElse(level);
        new ViolationFinder(problem.theory().only(ded::equals), problem.request().world())
            .everywhere(
                violation -> {
                  witnesses += each;
                  mostOfOne = Math.max(mostOfOne, each);
                  level = Math.min(level, needed);
                  return witnesses <= MANY;
                });
      }
    }
  }
}
