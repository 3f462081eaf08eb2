package org.ontoevolve.internal.idrange;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongPredicate;

/** Knows the numbers that are taken outside the version at hand, and keeps others off new ones. */
public interface IdLedger {
  /** For a file, which knows only itself. */
  IdLedger NONE = (space, pick) -> pick.apply(number -> false);

  /**
   * Reserves the numbers that are picked.
   *
   * @param pick is told which numbers are taken, and may be asked again
   */
  List<Long> reserve(IdSpace space, Function<LongPredicate, List<Long>> pick);
}
