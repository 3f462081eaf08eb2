package org.ontoevolve.internal.stability;

/** What a version can do to a term. */
public enum TermEvent {
  NEW,
  RENAMED,
  MOVED,
  /** Its definition or one of its logical axioms changed. */
  REDEFINED,
  /** Anything else that is said of it changed, such as a comment, a synonym or a translation. */
  ANNOTATED,
  OBSOLETED,
  MERGED,
  REMOVED,
  /** It is in use again after it was obsolete or absent. */
  RESTORED;

  /** Whether it counts against the term's stability. */
  public boolean counts() {
    return this != NEW && this != ANNOTATED;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
