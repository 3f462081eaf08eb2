package org.ontoevolve.internal.operation;

import java.util.List;
import java.util.function.Supplier;
import org.ontoevolve.internal.kernel.KernelCut;

/** What came of revising a Datalog+/- knowledge base by cutting its kernels. */
public record KernelOutcome(KernelCut revision) implements OperationOutcome {
  @Override
  public OutcomeStatus status() {
    return OutcomeStatus.valueOf(revision.ending().name());
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(revision.warnings());
  }

  /** The revised knowledge base, which only a success has. */
  public String dlgp() {
    Supplier<String> text = revision.dlgp();
    if (text == null) {
      throw new IllegalStateException("There is no revised knowledge base: " + status());
    }
    return text.get();
  }
}
