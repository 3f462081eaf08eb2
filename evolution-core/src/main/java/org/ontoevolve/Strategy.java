package org.ontoevolve;

/**
 * How the best result is searched for. Given the time, all strategies find one of the same cost.
 */
public enum Strategy {
  /** Looks only at the constraint instances that the change reaches. It is by far the fastest. */
  FOCUSED,
  /** Section 5 of the paper: grounds the whole knowledge base, and opens one level at a time. */
  LEVELS,
  /** Section 4 of the paper: grounds the whole knowledge base, with all levels open at once. */
  DIRECT
}
