package org.ontoevolve.internal.diff;

/**
 * What can happen to a term between two versions, the weightiest first. Only the four from {@link
 * #RESTORED} to {@link #REDEFINED} go together; any other is all that is said of a term.
 */
public enum TermEvent {
  NEW,
  OBSOLETED,
  MERGED,
  DELETED,
  /** It is no longer obsolete. */
  RESTORED,
  RENAMED,
  MOVED,
  REDEFINED,
  OTHER,
  /** It came and was obsoleted or merged, both between the two versions. */
  NEW_OBSOLETE,
  /** A term of another ontology gained or lost its declaration, and nothing else. */
  BORROWED
}
