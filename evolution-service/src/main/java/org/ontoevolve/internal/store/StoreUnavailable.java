package org.ontoevolve.internal.store;

/** The database cannot be reached just now. A write that ends so may or may not have been made. */
public final class StoreUnavailable extends StoreException {
  private static final long serialVersionUID = 1L;

  StoreUnavailable(String message) {
    super(message);
  }

  StoreUnavailable(String failure, Throwable cause) {
    super(failure, cause);
  }
}
