package org.ontoevolve.internal.paper;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import org.ontoevolve.internal.clingo.Answer;
import org.ontoevolve.internal.clingo.Atom;
import org.ontoevolve.internal.clingo.Outcome;
import org.ontoevolve.internal.clingo.RemoteControl;
import org.ontoevolve.internal.strategy.Minimize;
import org.ontoevolve.internal.strategy.Prices;
import org.ontoevolve.internal.strategy.Problem;
import org.ontoevolve.internal.strategy.Solution;
import org.ontoevolve.internal.text.Resources;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.translation.Effects;

/** Finds a result within a grounding's open levels, then the best, and then breaks a tie. */
final class Optimizer {
  private final Problem problem;
  private final Grounding grounding;
  private final RemoteControl control;
  private Solution.Found known;

  private Optimizer(Problem problem, Grounding grounding, Answer first) {
    this.problem = problem;
    this.grounding = grounding;
    this.control = grounding.control();
    this.known = new Solution.Found(flips(first), false, Optional.empty());
  }

  /**
   * The best result, or the best that is known at the deadline; nothing if the open levels allow
   * none.
   *
   * @throws Deadline.Expired if the deadline comes before any result
   */
  static Optional<Solution> solve(Problem problem, Grounding grounding) {
    grounding.check();
    Answer first = grounding.control().solve();
    if (first.outcome() == Outcome.UNKNOWN) {
      throw new Deadline.Expired();
    }
    return first.hasModel()
        ? Optional.of(new Optimizer(problem, grounding, first).improve())
        : Optional.empty();
  }

  private Solution improve() {
    try {
      grounding.rank();
      Answer best = control.solve();
      if (best.outcome() == Outcome.OPTIMAL) {
        known = new Solution.Found(flips(best), true, Optional.empty());
        breakTie(best);
      } else if (best.hasModel() && isBetter(flips(best))) {
        known = new Solution.Found(flips(best), false, Optional.empty());
      }
      return known;
    } catch (Deadline.Expired e) {
      return known;
    }
  }

  private boolean isBetter(IntList flips) {
    return problem.prices().isCheaper(flips, known.flips());
  }

  private void breakTie(Answer best) {
    StringBuilder program = new StringBuilder(Resources.text(Optimizer.class, "tie.lp"));
    for (Atom effect : best.atoms()) {
      program.append("best(").append(effect).append(").\n");
    }
    grounding.ground("tie", program.toString());
    control.assignExternal("seeking", 0, true);
    Answer other = control.solve();
    IntList first = known.flips();
    if (other.outcome() != Outcome.OPTIMAL || flips(other).equals(first)) {
      return;
    }
    known = new Solution.Found(first, true, Optional.of(flips(other)));
    control.assignExternal("seeking", 0, false);
    grounding.ground("tieBreak", tieBreakWeights());
    Answer chosen = control.solve();
    if (chosen.outcome() == Outcome.OPTIMAL && !flips(chosen).equals(first)) {
      known = new Solution.Found(flips(chosen), true, Optional.of(first));
    }
  }

  private String tieBreakWeights() {
    Prices prices = problem.prices();
    StringBuilder program = new StringBuilder(Minimize.TIE_BREAK);
    for (int fact : prices.edits(grounding.potentialSideEffects()).toIntArray()) {
      program.append(
          "tieBreak(" + Effects.term(problem, fact) + "," + prices.tieBreak(fact) + ").\n");
    }
    return program.toString();
  }

  private IntList flips(Answer answer) {
    return Effects.flips(problem, answer.atoms());
  }
}
