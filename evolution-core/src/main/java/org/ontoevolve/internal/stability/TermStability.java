package org.ontoevolve.internal.stability;

import java.util.Locale;
import org.ontoevolve.internal.diff.TermEvent;

/** How a term has fared, as of the last version. */
public enum TermStability {
  STABLE,
  /** It has changed, but too seldom to churn. */
  CHANGED,
  CHURNING,
  /** Only the last version has it, so nothing can be said yet. */
  NEW,
  OBSOLETE,
  DELETED;

  /** A term churns if so many versions changed it. */
  public static final int CHURNING_CHANGES = 3;

  /** So many are enough if no version has left it alone since it came. */
  public static final int UNBROKEN_CHANGES = 2;

  /** The stability of a term in use that some of the versions after its first have changed. */
  static TermStability of(int changes, int laterVersions) {
    if (changes == 0) {
      return laterVersions == 0 ? NEW : STABLE;
    }
    return changes >= CHURNING_CHANGES || (changes >= UNBROKEN_CHANGES && changes == laterVersions)
        ? CHURNING
        : CHANGED;
  }

  /** Whether an event counts against a term's stability. */
  public static boolean counts(TermEvent event) {
    return event != TermEvent.NEW && event != TermEvent.OTHER;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
