package org.ontoevolve.internal.operation;

import java.util.List;

/** What came of an operation, as data. The wording is left to the reports. */
public sealed interface OperationOutcome
    permits PatchOutcome,
        ValidationOutcome,
        StatementValidation,
        DiffOutcome,
        TermDiffOutcome,
        ConversionOutcome,
        MergeOutcome,
        SideEffectsOutcome,
        KernelOutcome {
  OutcomeStatus status();

  /** What was odd in the input, but did not stop the operation. */
  List<String> warnings();
}
