package org.ontoevolve.internal.rdf;

/** Something in a document that the chosen syntax cannot hold. */
public final class UnwritableContent extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnwritableContent(String reason) {
    super(reason);
  }
}
