package org.ontoevolve.internal.operation;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.paper.PotentialSideEffects;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.validation.ViolationGroup;

/** Lists the potential side-effects of a change: all that a best result may draw on. */
public final class SideEffectsOperation {
  private SideEffectsOperation() {}

  /**
   * Follows the side-effects up to a level, or all of them.
   *
   * @param beforeGrounding sees the problem before the long part of the work, which has a fresh
   *     time limit
   */
  public static SideEffectsOutcome list(
      LoadedKb kb,
      ChangeScript change,
      OperationSettings settings,
      OptionalInt bound,
      Consumer<EvolutionProblem> beforeGrounding) {
    if (kb.statements().isPresent()) {
      throw new InputException(
          "the potential side-effects cannot be listed under the profile %s; evolve with --alternatives shows the actual ones"
              .formatted(kb.constraints().profile()));
    }
    if (!kb.imports().quads().isEmpty()) {
      throw new InputException(
          "the potential side-effects cannot be listed with imports; use --catalog none, or evolve to see the actual ones");
    }
    List<String> warnings = new ArrayList<>();
    EvolutionProblem problem = null;
    try {
      ChangeRequest request =
          settings.request(
              kb.kb().flat(), change.read(kb.kb(), settings, settings.startClock(), warnings::add));
      List<ViolationGroup> findings = EvolveOperation.findingsBefore(kb, request);
      if (!findings.isEmpty() && settings.violations != OperationSettings.Violations.KEEP) {
        return new SideEffectsOutcome.Invalid(
            request, EvolveOperation.evolve(kb, change, settings), warnings);
      }
      if (request.kb().hasNewAxioms()) {
        throw new InputException(
            "the potential side-effects of a change that adds or alters an OWL axiom or a tested annotation cannot be listed; evolve, with the strategy focused, shows the actual ones");
      }
      problem =
          new EvolutionProblem(
              request,
              settings.ordering,
              findings.isEmpty()
                  ? EvolutionProblem.Mode.EVOLVE
                  : EvolutionProblem.Mode.KEEP_VIOLATIONS);
      beforeGrounding.accept(problem);
      IntList potential =
          PotentialSideEffects.of(problem, bound.orElse(Ordering.MAX_LEVEL), settings.startClock());
      return new SideEffectsOutcome.Listed(problem, potential, bound, warnings);
    } catch (Deadline.Expired e) {
      return new SideEffectsOutcome.OutOfTime(Optional.ofNullable(problem), warnings);
    }
  }
}
