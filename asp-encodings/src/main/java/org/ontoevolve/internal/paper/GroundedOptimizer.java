package org.ontoevolve.internal.paper;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import org.ontoevolve.internal.clingo.ClingoAtom;
import org.ontoevolve.internal.clingo.RemoteControl;
import org.ontoevolve.internal.clingo.SolveResult;
import org.ontoevolve.internal.clingo.SolveStatus;
import org.ontoevolve.internal.strategy.CostModel;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.strategy.MinimizeHierarchy;
import org.ontoevolve.internal.strategy.SearchResult;
import org.ontoevolve.internal.text.BundledResources;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.translation.SideEffectAtoms;

/** Finds a result within a grounding's open levels, then the best, and then breaks a tie. */
final class GroundedOptimizer {
  private final EvolutionProblem problem;
  private final GroundedProblem grounding;
  private final RemoteControl control;
  private SearchResult.Found known;

  private GroundedOptimizer(
      EvolutionProblem problem, GroundedProblem grounding, SolveResult first) {
    this.problem = problem;
    this.grounding = grounding;
    this.control = grounding.control();
    this.known = new SearchResult.Found(flips(first), false, Optional.empty());
  }

  /**
   * The best result, or the best that is known at the deadline; nothing if the open levels allow
   * none.
   *
   * @throws Deadline.Expired if the deadline comes before any result
   */
  static Optional<SearchResult> solve(EvolutionProblem problem, GroundedProblem grounding) {
    grounding.check();
    SolveResult first = grounding.control().solve();
    if (first.outcome() == SolveStatus.UNKNOWN) {
      throw new Deadline.Expired();
    }
    return first.hasModel()
        ? Optional.of(new GroundedOptimizer(problem, grounding, first).improve())
        : Optional.empty();
  }

  private SearchResult improve() {
    try {
      grounding.rank();
      SolveResult best = control.solve();
      if (best.outcome() == SolveStatus.OPTIMAL) {
        known = new SearchResult.Found(flips(best), true, Optional.empty());
        breakTie(best);
      } else if (best.hasModel() && isBetter(flips(best))) {
        known = new SearchResult.Found(flips(best), false, Optional.empty());
      }
      return known;
    } catch (Deadline.Expired e) {
      return known;
    }
  }

  private boolean isBetter(IntList flips) {
    return problem.costModel().isCheaper(flips, known.flips());
  }

  private void breakTie(SolveResult best) {
    StringBuilder program =
        new StringBuilder(BundledResources.text(GroundedOptimizer.class, "tie.lp"));
    for (ClingoAtom effect : best.atoms()) {
      program.append("best(").append(effect).append(").\n");
    }
    grounding.ground("tie", program.toString());
    control.assignExternal("seeking", 0, true);
    SolveResult other = control.solve();
    IntList first = known.flips();
    if (other.outcome() != SolveStatus.OPTIMAL || flips(other).equals(first)) {
      return;
    }
    known = new SearchResult.Found(first, true, Optional.of(flips(other)));
    control.assignExternal("seeking", 0, false);
    grounding.ground("tieBreak", tieBreakWeights());
    SolveResult chosen = control.solve();
    if (chosen.outcome() == SolveStatus.OPTIMAL && !flips(chosen).equals(first)) {
      known = new SearchResult.Found(flips(chosen), true, Optional.of(first));
    }
  }

  private String tieBreakWeights() {
    CostModel costModel = problem.costModel();
    StringBuilder program = new StringBuilder(MinimizeHierarchy.TIE_BREAK);
    for (int fact : costModel.edits(grounding.potentialSideEffects()).toIntArray()) {
      program.append(
          "tieBreak("
              + SideEffectAtoms.term(problem, fact)
              + ","
              + costModel.tieBreak(fact)
              + ").\n");
    }
    return program.toString();
  }

  private IntList flips(SolveResult answer) {
    return SideEffectAtoms.flips(problem, answer.atoms());
  }
}
