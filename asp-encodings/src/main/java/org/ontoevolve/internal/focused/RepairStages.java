package org.ontoevolve.internal.focused;

import java.util.Optional;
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
 * thousand properties without a domain and a thousand classes make a million. There, and where
 * fewer witnesses clash so often that the search passes a budget, it tries in turn:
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

  /** That search ends when the large parts that it gave clingo add up to this size. */
  private static final long BUDGET = 50_000;

  private static final int GROWTH = 8;

  private final EvolutionProblem problem;
  private final Deadline deadline;
  private final Search search;
  private long witnesses;
  private long mostOfOne;

  /** The mildest level that some witness needs. */
  private int level = Ordering.MAX_LEVEL;

  /** One search, which gives clingo large parts of at most so much size in all. */
  interface Search {
    SearchResult run(EvolutionProblem problem, long budget);
  }

  private RepairStages(EvolutionProblem problem, Deadline deadline, Search search) {
    this.problem = problem;
    this.deadline = deadline;
    this.search = search;
  }

  /** Solves a problem by one search or several. Only a repair can need several. */
  static SearchResult solve(EvolutionProblem problem, Deadline deadline, Search search) {
    RepairStages stages = new RepairStages(problem, deadline, search);
    if (!problem.isRepair()) {
      return stages.run(problem);
    }
    problem.theory().deds().forEach(stages::countWitnesses);
    SearchResult whole = stages.withAllWitnesses(problem).orElseGet(stages::inStages);
    if (!(whole instanceof SearchResult.Infeasible) || !problem.limits().allowsPartial()) {
      return whole;
    }
    EvolutionProblem leaving = problem.limitedBy(problem.limits().with(Leaving.AS_EDIT));
    return stages
        .withAllWitnesses(leaving)
        .orElseGet(() -> unproven(stages.run(leaving.sampling(1))));
  }

  /** The result of one exact search, unless the witnesses make that too much work. */
  private Optional<SearchResult> withAllWitnesses(EvolutionProblem exact) {
    if (witnesses == 0 || level > problem.limits().maxLevel()) {
      return Optional.of(run(exact));
    }
    try {
      return witnesses > MANY ? Optional.empty() : Optional.of(search.run(exact, BUDGET));
    } catch (PartSolver.OverBudget e) {
      return Optional.empty();
    }
  }

  private SearchResult inStages() {
    SearchResult result = run(problem.limitedBy(problem.limits().upTo(level - 1)));
    for (int size = 1; result instanceof SearchResult.Infeasible; size *= GROWTH) {
      if (size == GROWTH && FocusedStrategy.hasNoResult(problem.relaxed(), deadline)) {
        break;
      }
      if (size >= mostOfOne) {
        return run(problem);
      }
      result = unproven(run(problem.sampling(size)));
    }
    return result;
  }

  private SearchResult run(EvolutionProblem stage) {
    return search.run(stage, Long.MAX_VALUE);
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
