package org.ontoevolve.internal.operation;

/** Checks a knowledge base against its constraints, as its profile has it. */
public final class ValidateOperation {
  private ValidateOperation() {}

  /** A {@link ValidationOutcome}, or under a statement profile a {@link StatementValidation}. */
  public static OperationOutcome validate(LoadedKb kb) {
    return kb.statements().isPresent() ? StatementValidation.of(kb) : ValidationOutcome.of(kb);
  }
}
