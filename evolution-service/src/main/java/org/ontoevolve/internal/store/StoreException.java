package org.ontoevolve.internal.store;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** The store could not read or write: the disk is full, a file is damaged, or it was closed. */
public class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StoreException(String message) {
    super(message);
  }

  public StoreException(String failure, Throwable cause) {
    super(failure + ": " + describe(cause), cause);
  }

  /** The first line of the deepest cause. */
  public static String describe(Throwable fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission denied for " + fault.getMessage();
    }
    if (fault instanceof NoSuchFileException) {
      return "there is no " + fault.getMessage();
    }
    if (fault instanceof java.net.UnknownHostException) {
      return "there is no host " + fault.getMessage();
    }
    Throwable cause = fault.getCause();
    return cause != null
        ? describe(cause)
        : Objects.requireNonNullElse(fault.getMessage(), fault.toString())
            .replaceFirst("(?s)\n.*", "");
  }
}
