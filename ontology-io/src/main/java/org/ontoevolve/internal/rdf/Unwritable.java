package org.ontoevolve.internal.rdf;

/** Something in a document that the chosen syntax cannot hold. */
final class Unwritable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unwritable(String reason) {
    super(reason);
  }
}
