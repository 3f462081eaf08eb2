package org.ontoevolve.internal.strategy;

import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.text.BundledResources;

/** The minimize hierarchy that all strategies share, and how clingo is to optimize it. */
public final class MinimizeHierarchy {
  /** The text of {@code minimize.lp}, which needs {@link #constants}. */
  public static final String ENCODING =
      BundledResources.text(MinimizeHierarchy.class, "minimize.lp");

  /** The text of {@code tieBreak.lp}, the last criterion, which may be ground after the others. */
  public static final String TIE_BREAK =
      BundledResources.text(MinimizeHierarchy.class, "tieBreak.lp");

  /**
   * A bound on each priority that no result reaches. Without one, clasp 3.3 starts from the largest
   * 64-bit number, and subtracts the lower bound from it. That bound is negative when preprocessing
   * finds one effect to be the opposite of another; the difference then overflows, and core-guided
   * search hangs where it cannot be interrupted.
   */
  private static final String BOUND = "," + (1L << 40);

  private MinimizeHierarchy() {}

  /** The constants of the encoding for an ordering's {@link Ordering#depthsByLevel()}. */
  public static String constants(boolean depthsByLevel) {
    return "#const depths_by_level=" + (depthsByLevel ? 1 : 0) + ".\n";
  }

  /** Core-guided search, which proves the few edits of a typical optimum at once. */
  public static String[] options() {
    return options(2 * Ordering.MAX_LEVELS + 5);
  }

  /** The options for a program that has at most so many priorities. */
  public static String[] options(int priorities) {
    return new String[] {
      "--warn=none", "--opt-strategy=usc,oll,stratify", "--opt-mode=opt" + BOUND.repeat(priorities)
    };
  }
}
