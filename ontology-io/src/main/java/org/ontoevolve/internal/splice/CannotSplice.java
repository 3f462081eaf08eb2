package org.ontoevolve.internal.splice;

/** A change cannot be made by small edits. The message tells the user why more was rewritten. */
public final class CannotSplice extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CannotSplice(String reason) {
    super(reason);
  }
}
