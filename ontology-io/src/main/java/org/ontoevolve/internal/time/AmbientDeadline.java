package org.ontoevolve.internal.time;

import java.util.function.Supplier;

/**
 * A deadline for reading and indexing, which most callers do without any. Their long loops look
 * here, so that the few callers who have one need not hand it through every constructor.
 */
public final class AmbientDeadline {
  private static final ThreadLocal<Deadline> CURRENT = ThreadLocal.withInitial(Deadline::none);

  private AmbientDeadline() {}

  /**
   * Does work on this thread under a deadline. It must change nothing that outlives a failure.
   *
   * @throws Deadline.Expired if the deadline expires first
   */
  public static <T> T within(Deadline deadline, Supplier<T> work) {
    Deadline outer = current();
    CURRENT.set(deadline);
    try {
      T result = work.get();
      deadline.check();
      return result;
    } catch (RuntimeException e) {
      // A parser may have dressed the expiry up as a fault of its input.
      deadline.check();
      throw e;
    } finally {
      CURRENT.set(outer);
    }
  }

  /** That of the work which this thread is doing; as a rule, none. */
  public static Deadline current() {
    return CURRENT.get();
  }
}
