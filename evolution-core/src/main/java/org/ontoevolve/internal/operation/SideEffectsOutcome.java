package org.ontoevolve.internal.operation;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.strategy.EvolutionProblem;

/** What came of listing the potential side-effects of a change. */
public sealed interface SideEffectsOutcome extends OperationOutcome {
  /**
   * All facts that a best result may change.
   *
   * @param bound the highest level that was open, unless all were
   */
  record Listed(
      EvolutionProblem problem, IntList potential, OptionalInt bound, List<String> warnings)
      implements SideEffectsOutcome {
    @Override
    public OutcomeStatus status() {
      return OutcomeStatus.OPTIMAL;
    }
  }

  /** The time limit came first, perhaps before the change was read as a problem. */
  record OutOfTime(Optional<EvolutionProblem> problem, List<String> warnings)
      implements SideEffectsOutcome {
    @Override
    public OutcomeStatus status() {
      return OutcomeStatus.TIMEOUT;
    }
  }

  /** The knowledge base is invalid, so the change is refused as it would be by evolving. */
  record Invalid(ChangeRequest request, EvolutionOutcome refusal, List<String> warnings)
      implements SideEffectsOutcome {
    @Override
    public OutcomeStatus status() {
      return OutcomeStatus.INVALID;
    }
  }
}
