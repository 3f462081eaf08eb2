package org.ontoevolve.internal.store;

/** A row is missing or fails its check. Unless a deletion or a race explains it, that is damage. */
final class RowMismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RowMismatch(String fault) {
    super(fault);
  }

  String fault() {
    return String.valueOf(getMessage());
  }
}
