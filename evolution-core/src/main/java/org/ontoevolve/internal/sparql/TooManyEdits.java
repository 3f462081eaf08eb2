package org.ontoevolve.internal.sparql;

import org.ontoevolve.error.InputException;

/** An update matches so much that it is past the limit on the size of a change. */
public final class TooManyEdits extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final InputException fault;

  public TooManyEdits(InputException fault) {
    super(fault.getMessage());
    this.fault = fault;
  }

  /** The same, for callers to whom a limit is bad input like any other. */
  public InputException fault() {
    return fault;
  }
}
