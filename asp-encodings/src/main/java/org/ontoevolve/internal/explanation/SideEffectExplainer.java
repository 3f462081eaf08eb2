package org.ontoevolve.internal.explanation;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.HeadGrounder;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.strategy.CostModel;
import org.ontoevolve.internal.strategy.EvolutionProblem;

/**
 * Replays a result from the request on, mending each violation as the result does. The violation is
 * the reason for the side-effects that mend it, so every chain of reasons ends at the request. The
 * replay ends in a valid world, which is why it reaches every side-effect of an optimal result.
 */
public final class SideEffectExplainer {
  private final EvolutionProblem problem;
  private final FactOverlay result;
  private final FactOverlay replay;
  private final ViolationFinder finder;
  private final Int2ObjectMap<SideEffectReason> reasons = new Int2ObjectLinkedOpenHashMap<>();
  private final IntList applied = new IntArrayList();

  private SideEffectExplainer(EvolutionProblem problem, IntList flips) {
    this.problem = problem;
    this.result = problem.request().world(flips);
    this.replay = problem.request().world();
    this.finder = new ViolationFinder(problem.theory(), replay);
  }

  /** Explains the result in which these facts differ from the knowledge base. */
  public static ExplainedResult explain(EvolutionProblem problem, IntList flips) {
    SideEffectExplainer explainer = new SideEffectExplainer(problem, flips);
    explainer.replay(flips);
    return new ExplainedResult(explainer.replay.flips(), explainer.reasons);
  }

  private void replay(IntList flips) {
    for (RequestedFact demand : problem.demands()) {
      if (replay.set(demand.fact(), demand.holds())) {
        applied.add(demand.fact());
      }
    }
    if (problem.isRepair()) {
      startRepair(flips);
    }
    List<DedInstance> underNewAxioms = new ArrayList<>();
    problem.findNewViolations(replay, underNewAxioms::add);
    mend(underNewAxioms, FactTable.NONE);
    for (int next = 0; next < applied.size(); next++) {
      mendAround(applied.getInt(next));
    }
  }

  /** A repair has no request: it starts from the violations that its edits would leave. */
  private void startRepair(IntList flips) {
    CostModel costModel = problem.costModel();
    IntList edits = new IntArrayList();
    for (int fact : flips.toIntArray()) {
      if (problem.kb().contains(fact) && !costModel.isOriginal(fact)) {
        replay.flip(fact);
      } else {
        edits.add(fact);
      }
    }
    List<DedInstance> violations = new ArrayList<>();
    edits.forEach(edit -> finder.around(edit, violations::add));
    violations.sort(Comparator.comparing(violation -> violation.ded().rule()));
    mend(violations, FactTable.NONE);
  }

  private void mendAround(int cause) {
    List<DedInstance> violations = new ArrayList<>();
    finder.around(cause, violations::add);
    mend(violations, cause);
  }

  private void mend(List<DedInstance> violations, int cause) {
    for (DedInstance violation : violations) {
      if (violation.isViolated(replay)
          && !problem.tolerates(violation)
          && !problem.leaves(violation, result)) {
        mend(violation, cause);
      }
    }
  }

  private void mend(DedInstance violation, int cause) {
    for (int fact : violation.body()) {
      if (!result.holds(fact)) {
        apply(fact, new SideEffectReason(violation, cause, false));
        return;
      }
    }
    List<int[]> witnesses = HeadGrounder.witnesses(violation, result);
    int[] option =
        (witnesses.isEmpty() ? problem.options(violation) : witnesses)
            .stream()
                .filter(facts -> Arrays.stream(facts).allMatch(result::holds))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("invalid result: " + violation.ded()));
    for (int fact : option) {
      apply(fact, new SideEffectReason(violation, cause, !witnesses.isEmpty()));
    }
  }

  private void apply(int fact, SideEffectReason reason) {
    if (replay.set(fact, result.holds(fact))) {
      reasons.put(fact, reason);
      applied.add(fact);
    }
  }
}
