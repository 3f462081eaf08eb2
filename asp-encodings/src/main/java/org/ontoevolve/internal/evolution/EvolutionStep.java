package org.ontoevolve.internal.evolution;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ontoevolve.internal.explanation.ExplainedResult;
import org.ontoevolve.internal.explanation.RequestClash;
import org.ontoevolve.internal.explanation.RequestClashFinder;
import org.ontoevolve.internal.explanation.SideEffectExplainer;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.SearchResult;
import org.ontoevolve.internal.strategy.SearchStrategy;
import org.ontoevolve.internal.strategy.StayingViolations;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.writeback.WriteBack;

/** What came of a change or a repair. */
public sealed interface EvolutionStep {
  EvolutionProblem problem();

  /**
   * A result that is valid or brings no new violation, explained and written back.
   *
   * @param tie a result of the same cost, as the facts that differ from the knowledge base
   * @param left the number of old violations that a partial result leaves
   */
  record Done(
      EvolutionProblem problem,
      boolean proven,
      ExplainedResult explanation,
      WriteBack writeBack,
      Optional<IntList> tie,
      int left)
      implements EvolutionStep {
    /** The edits that were not asked for, each after its cause. */
    public IntList sideEffects() {
      return problem.costModel().edits(new IntArrayList(explanation.reasons().keySet()));
    }

    /** The highest level among the side-effects, or 0. */
    public int level() {
      return sideEffects().intStream().map(problem.costModel()::level).max().orElse(0);
    }
  }

  /** There is a valid result, but the caller has ruled out its like. */
  record Refused(Done result, Objection objection) implements EvolutionStep {
    @Override
    public EvolutionProblem problem() {
      return result.problem();
    }
  }

  /** No valid result contains the change. */
  record Infeasible(EvolutionProblem problem, RequestClash clash) implements EvolutionStep {}

  /** The deadline came before any valid result. */
  record OutOfTime(EvolutionProblem problem) implements EvolutionStep {}

  /** Solves a problem. The deadline bounds the search, not the explanation of its result. */
  static EvolutionStep run(EvolutionProblem problem, SearchStrategy strategy, Deadline deadline) {
    SearchResult solution = strategy.solve(problem, deadline);
    if (solution instanceof SearchResult.Found found) {
      return done(problem, found);
    }
    return solution instanceof SearchResult.Infeasible
        ? new Infeasible(problem, RequestClashFinder.find(problem, deadline))
        : new OutOfTime(problem);
  }

  /** Explains a result, and writes it back. */
  static Done done(EvolutionProblem problem, SearchResult.Found found) {
    ExplainedResult explanation = SideEffectExplainer.explain(problem, found.flips());
    WriteBack writeBack = WriteBack.of(problem.request(), explanation.flips());
    List<DedInstance> left = new ArrayList<>();
    if (problem.limits().allowsPartial()) {
      FactOverlay result = problem.request().world(explanation.flips());
      new ViolationFinder(problem.theory().constraints(), result).everywhere(left::add);
      left.removeIf(violation -> !StayingViolations.canStay(violation, result));
    }
    return new Done(problem, found.proven(), explanation, writeBack, found.tie(), left.size());
  }
}
