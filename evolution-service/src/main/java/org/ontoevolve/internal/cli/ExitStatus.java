package org.ontoevolve.internal.cli;

import org.ontoevolve.internal.operation.OutcomeStatus;

/** The exit statuses. */
final class ExitStatus {
  static final int DONE = 0;
  static final int REFUSED = 1;
  static final int BAD_INPUT = 2;
  static final int OUT_OF_TIME = 3;
  static final int FAULT = 4;

  private ExitStatus() {}

  static int of(OutcomeStatus status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> DONE;
      case INFEASIBLE, INVALID, PARTIAL, CONFLICT -> REFUSED;
      case TIMEOUT -> OUT_OF_TIME;
    };
  }
}
