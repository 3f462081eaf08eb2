package org.ontoevolve.internal.evolution;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import org.ontoevolve.internal.explanation.Clash;
import org.ontoevolve.internal.explanation.ClashFinder;
import org.ontoevolve.internal.explanation.Explainer;
import org.ontoevolve.internal.explanation.Explanation;
import org.ontoevolve.internal.strategy.Problem;
import org.ontoevolve.internal.strategy.Solution;
import org.ontoevolve.internal.strategy.Strategy;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.writeback.WriteBack;

/** What came of a change or a repair. */
public sealed interface Evolution {
  Problem problem();

  /**
   * A valid result, explained and written back.
   *
   * @param tie a result of the same cost, as the facts that differ from the knowledge base
   */
  record Done(
      Problem problem,
      boolean proven,
      Explanation explanation,
      WriteBack writeBack,
      Optional<IntList> tie)
      implements Evolution {
    /** The edits that were not asked for, each after its cause. */
    public IntList sideEffects() {
      return problem.prices().edits(new IntArrayList(explanation.reasons().keySet()));
    }

    /** The highest level among the side-effects, or 0. */
    public int level() {
      return sideEffects().intStream().map(problem.prices()::level).max().orElse(0);
    }
  }

  /** There is a valid result, but the caller has ruled out its like. */
  record Refused(Done result, Objection objection) implements Evolution {
    @Override
    public Problem problem() {
      return result.problem();
    }
  }

  /** No valid result contains the change. */
  record Infeasible(Problem problem, Clash clash) implements Evolution {}

  /** The deadline came before any valid result. */
  record OutOfTime(Problem problem) implements Evolution {}

  /** Solves a problem. The deadline bounds the search, not the explanation of its result. */
  static Evolution run(Problem problem, Strategy strategy, Deadline deadline) {
    Solution solution = strategy.solve(problem, deadline);
    if (solution instanceof Solution.Found found) {
      return done(problem, found);
    }
    return solution instanceof Solution.Infeasible
        ? new Infeasible(problem, ClashFinder.find(problem, deadline))
        : new OutOfTime(problem);
  }

  /** Explains a result, and writes it back. */
  static Done done(Problem problem, Solution.Found found) {
    Explanation explanation = Explainer.explain(problem, found.flips());
    WriteBack writeBack = WriteBack.of(problem.request(), explanation.flips());
    return new Done(problem, found.proven(), explanation, writeBack, found.tie());
  }
}
