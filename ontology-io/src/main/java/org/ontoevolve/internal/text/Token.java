package org.ontoevolve.internal.text;

/**
 * One word, string or sign of a text.
 *
 * @param text what it says: without the brackets of an IRI and the quotes of a string, and with its
 *     backslashes
 * @param start the offset of its first character
 * @param end the offset after its last character
 * @param firstOnLine whether a line ends between the token before it and this one
 * @param comment the comment lines directly above it, joined
 */
public record Token(
    Kind kind, String text, int line, int start, int end, boolean firstOnLine, String comment) {
  /** The sorts of token. A language uses those that it needs. */
  public enum Kind {
    WORD,
    PREFIXED_NAME,
    IRI,
    STRING,
    LANGUAGE,
    DATATYPE,
    NUMBER,
    LABEL,
    SYMBOL,
    /** A character with which no token of the language begins here. */
    UNKNOWN,
    END
  }

  /** Whether this is the given keyword or symbol. */
  public boolean is(String expected) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equals(expected);
  }

  /** The token as a message names it. */
  public String quoted() {
    return kind == Kind.END ? "the end of the file" : "'" + text + "'";
  }
}
