package org.ontoevolve.internal.kgcl;

/** Why a statement cannot be read or applied. Whoever reads the text adds the line. */
final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Misfit(String cause) {
    super(cause);
  }
}
