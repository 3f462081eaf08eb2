package org.ontoevolve.internal.operation;

/** Changes or repairs a knowledge base, as its profile has it: fact by fact, or by statements. */
public final class ChangeOperation {
  private ChangeOperation() {}

  /** Applies all of a change, with the smallest side-effects that bring no violation. */
  public static ChangeOutcome evolve(LoadedKb kb, ChangeScript change, OperationSettings settings) {
    return kb.statements().isPresent()
        ? StatementOperation.evolve(kb, change, settings)
        : EvolveOperation.evolve(kb, change, settings);
  }

  /** Mends the violations with the smallest edit of what is written. */
  public static ChangeOutcome repair(LoadedKb kb, OperationSettings settings) {
    if (kb.statements().isEmpty()) {
      return EvolveOperation.repair(kb, settings);
    }
    StatementOutcome outcome = StatementOperation.repair(kb, settings);
    return outcome.withLockTrials(LockTrials.of(outcome, settings));
  }
}
