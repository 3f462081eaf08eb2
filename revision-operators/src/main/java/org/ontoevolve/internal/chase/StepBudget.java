package org.ontoevolve.internal.chase;

import org.ontoevolve.internal.time.Deadline;

/** Counts the steps of an attempt, and stops it at its bound or at the deadline. */
final class StepBudget {
  private static final int STEPS_PER_LOOK = 4096;

  private final Deadline deadline;
  private final long bound;
  private long spent;
  private long nextLook;

  StepBudget(Deadline deadline, long bound) {
    this.deadline = deadline;
    this.bound = bound;
  }

  static StepBudget unbounded(Deadline deadline) {
    return new StepBudget(deadline, Long.MAX_VALUE);
  }

  void spend(int steps) {
    spent += steps;
    if (spent >= nextLook) {
      nextLook = spent + STEPS_PER_LOOK;
      deadline.check();
      if (spent > bound) {
        throw new OutOfBounds(
            "the rules are not weakly acyclic, so their chase may never end, and its bound of {} steps did not settle the matter",
            bound);
      }
    }
  }
}
