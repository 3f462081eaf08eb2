package org.ontoevolve.internal.statementded;

import java.util.Collection;

/** Keeps the violated instances of one constraint up to date. */
interface ViolationTracker {
  /** Finds them all, once the tuples are complete. */
  void scan();

  /** Learns of a tuple that has just come to hold, or is about to go. */
  void notice(Tuple tuple);

  /** Looks again at what the noticed tuples bear on, once the tuples are complete. */
  void settle();

  /** The instances, in the order of their terms. */
  Collection<ViolatedInstance> instances();
}
