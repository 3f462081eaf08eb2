package org.ontoevolve.internal.statementsearch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ontoevolve.internal.time.Deadline;

/**
 * Finds the best result of a problem under a statement profile, and the next best ones. A request
 * that brings no violation costs one look by each checker, and never reaches clingo.
 */
public final class StatementSearch {
  /** The part of the time left that a step may use, so that the later steps have some. */
  private static final double FIRST_ATTEMPT = 0.6;

  private static final double LATER_STEP = 0.8;

  private final StatementProblem problem;
  private final CheckerPanel panel;
  private final ClauseLoop loop;

  private StatementSearch(StatementProblem problem, Deadline deadline) {
    this.problem = problem;
    this.panel = new CheckerPanel(problem.checkers(), problem.request().before(), deadline);
    this.loop = new ClauseLoop(problem.request(), problem.policy(), panel);
  }

  /** The best result; at the deadline, a valid one that is not proven, if one is known. */
  public static StatementResult solve(StatementProblem problem, Deadline deadline) {
    try {
      return new StatementSearch(problem, deadline).best(deadline);
    } catch (Deadline.Expired expired) {
      return new StatementResult.OutOfTime();
    }
  }

  /**
   * Ranks up to so many results, the best included. It stops at the deadline. No result of a repair
   * leaves more violations than the best.
   *
   * @param maxLevel no result after the best has a side-effect above this
   */
  public static StatementRanking rank(
      StatementProblem problem,
      StatementResult.Solved best,
      int size,
      int maxLevel,
      Deadline deadline) {
    List<StatementResult.Solved> results = new ArrayList<>(List.of(best));
    try {
      StatementSearch search = new StatementSearch(problem, deadline);
      for (StatementResult.Solved last = best; results.size() < size && !last.cutShort(); ) {
        Optional<StatementResult.Solved> next = search.after(last, deadline);
        if (next.isEmpty()
            || next.get().sideEffects().stream().anyMatch(it -> it.level() > maxLevel)
            || (problem.request().repair()
                && next.get().leftViolations().size() > best.leftViolations().size())) {
          return new StatementRanking(results, true);
        }
        last = next.get();
        results.add(last);
      }
    } catch (Deadline.Expired expired) {
      // The results so far keep their ranks.
    }
    return new StatementRanking(results, false);
  }

  private StatementResult best(Deadline deadline) {
    if (!problem.request().repair()
        && CheckerPanel.has(panel.before(), CheckerPanel.INCONSISTENT)) {
      CheckerPanel.CheckedGraph checked = panel.check(loop.catalog().start(), deadline);
      if (checked.violations().contains(CheckerPanel.INCONSISTENT)) {
        return new StatementResult.InconsistentBefore(
            panel
                .justify(checked, Set.of(CheckerPanel.INCONSISTENT), triple -> true, deadline)
                .get(0));
      }
    }
    try {
      return proven(loop.optimum(deadline.share(FIRST_ATTEMPT)), deadline);
    } catch (Deadline.Expired expired) {
      return underTimePressure(deadline);
    }
  }

  /** Secures some valid result, and then goes on with the search for the best. */
  private StatementResult underTimePressure(Deadline deadline) {
    Deadline searching = deadline.share(LATER_STEP);
    Optional<ClauseLoop.ValidChoice> valid = Optional.empty();
    try {
      valid = loop.greedy(searching);
      return proven(loop.optimum(searching), deadline);
    } catch (Deadline.Expired expired) {
      return loop.bestPartial(deadline)
          .map(Optional::of)
          .orElse(valid)
          .<StatementResult>map(
              it -> builder().build(new TiedChoices(List.of(it), false), false, deadline))
          .orElseGet(StatementResult.OutOfTime::new);
    }
  }

  private StatementResult proven(Optional<ClauseLoop.ValidChoice> optimum, Deadline deadline) {
    return optimum.isPresent()
        ? solved(optimum.get(), deadline)
        : RefusalFinder.explain(problem, panel, loop, deadline);
  }

  /** The best result that lacks a chosen side-effect of this one, and of each earlier one. */
  private Optional<StatementResult.Solved> after(StatementResult.Solved last, Deadline deadline) {
    loop.store()
        .exclude(
            last.sideEffects().stream()
                .skip(loop.catalog().forced().size())
                .map(CandidateEdit::of)
                .toList());
    return loop.optimum(deadline).map(optimum -> solved(optimum, deadline));
  }

  private StatementResult.Solved solved(ClauseLoop.ValidChoice optimum, Deadline deadline) {
    return builder()
        .build(TiedChoices.of(loop, optimum, deadline.share(LATER_STEP)), true, deadline);
  }

  private SolutionBuilder builder() {
    return new SolutionBuilder(problem, panel, loop);
  }
}
