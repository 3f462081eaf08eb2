package org.ontoevolve.error;

/** The clingo library is missing, or it reported an error. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A failure with the solver's own words, or with what to install. */
  public SolverException(String message) {
    super(message);
  }
}
