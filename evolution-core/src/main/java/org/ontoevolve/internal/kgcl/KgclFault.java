package org.ontoevolve.internal.kgcl;

/** Why a statement cannot be read or applied. Whoever reads the text adds the line. */
final class KgclFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  KgclFault(String cause) {
    super(cause);
  }
}
