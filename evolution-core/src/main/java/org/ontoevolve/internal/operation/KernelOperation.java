package org.ontoevolve.internal.operation;

import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.kernel.KernelReviser;
import org.ontoevolve.internal.kernel.KernelTask;
import org.ontoevolve.internal.time.Deadline;

/** Finds each minimal set of facts from which something unwanted follows, and cuts them all. */
public final class KernelOperation {
  private KernelOperation() {}

  /** Revises, or throws an {@link InputException} if the exact result lies beyond a bound. */
  public static KernelOutcome revise(KernelTask task, Deadline deadline) {
    return new KernelOutcome(KernelReviser.revise(task, deadline));
  }

  /** A limit on the number of kernels, once it is known to be one. */
  public static int checkedLimit(int maxKernels) {
    if (maxKernels < 0) {
      throw new InputException("the limit on kernels is 0 or more, not " + maxKernels);
    }
    return maxKernels;
  }
}
