package org.ontoevolve.internal.shacl;

/** A part of a shape has no form as a dependency. The message ends a sentence on "because". */
final class UnsupportedShape extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnsupportedShape(String reason) {
    super(reason, null, false, false);
  }
}
