package org.ontoevolve.error;

/** A file, change or option that cannot be used. The message names the place and the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault that has no line of its own. */
  public InputException(String message) {
    super(message);
  }

  /** A fault at a line of a file; a line below 1 is left out of the message. */
  public InputException(String source, long line, String cause) {
    super(source + (line > 0 ? ", line " + line : "") + ": " + cause);
  }
}
