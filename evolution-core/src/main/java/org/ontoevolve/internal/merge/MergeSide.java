package org.ontoevolve.internal.merge;

/** One of the two versions that are merged. */
public enum MergeSide {
  OURS,
  THEIRS;

  public MergeSide other() {
    return this == OURS ? THEIRS : OURS;
  }
}
