package org.ontoevolve.internal.store;

/** Nothing of a transaction was written, because a record was not as a write expected. */
public final class RecordChanged extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RecordChanged(String kind, String key) {
    super("the " + kind + " " + key + " has changed");
  }
}
