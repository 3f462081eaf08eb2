package org.ontoevolve.internal.report.change;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Objects;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.ded.HeadOption;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.explanation.SideEffectReason;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.strategy.CostModel;

/** One successful step, with what every view of it needs. */
final class SolvedStep {
  final EvolutionStep.Done done;
  final ChangeRequest request;
  final CostModel costModel;
  final FactOverlay result;

  /** The side-effects, each after its cause. */
  final IntList sideEffects;

  private final Lazy<TermDisplay> names;

  SolvedStep(EvolutionStep.Done done) {
    this.done = done;
    this.request = done.problem().request();
    this.costModel = done.problem().costModel();
    this.result = request.world(done.explanation().flips());
    this.sideEffects = done.sideEffects();
    this.names = new Lazy<>(() -> new TermDisplay(request.kb(), request.additions()));
  }

  TermDisplay names() {
    return names.get();
  }

  SideEffectReason reason(int sideEffect) {
    return Objects.requireNonNull(done.explanation().reasons().get(sideEffect));
  }

  String fact(int fact) {
    return names().fact(result, fact);
  }

  /** A fact with the sign of its edit, for the middle of a line. */
  String edit(int fact) {
    return (result.holds(fact) ? "+ " : "- ") + fact(fact);
  }

  /**
   * The other facts that force a side-effect: its cause, the rest of the body, and a missing fact
   * of each option of the head, where it has few enough options to name.
   */
  IntList grounds(int sideEffect) {
    SideEffectReason reason = reason(sideEffect);
    IntSet facts = new IntLinkedOpenHashSet();
    if (reason.cause() != FactTable.NONE) {
      facts.add(reason.cause());
    }
    facts.addAll(IntList.of(reason.instance().body()));
    if (!result.holds(sideEffect)
        && reason.instance().ded().head().stream().noneMatch(HeadOption::isExistential)) {
      for (int[] option : done.problem().options(reason.instance())) {
        if (Arrays.stream(option).noneMatch(fact -> fact == reason.cause())) {
          Arrays.stream(option).filter(fact -> !result.holds(fact)).limit(1).forEach(facts::add);
        }
      }
    }
    facts.remove(sideEffect);
    return new IntArrayList(facts);
  }
}
