package org.ontoevolve.internal.splice.turtle;

import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.TextSpan;

/** Steps over the tokens of well-formed Turtle without decoding them. */
final class TurtleCursor {
  private static final String DELIMITERS = " \t\n\r\f#<>\"'()[]{},;^";

  private final String text;
  private int at;

  TurtleCursor(String text, int at) {
    this.text = text;
    this.at = at;
  }

  int position() {
    return at;
  }

  boolean atEnd() {
    peek();
    return at == text.length();
  }

  /** Moves to the next token, and gives its first character. */
  char peek() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '#') {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (c <= ' ') {
        at++;
      } else {
        return c;
      }
    }
    return 0;
  }

  /** Whether the next token is the dot that ends a statement, and not a number such as .5. */
  boolean atDot() {
    return peek() == '.' && !Character.isDigit(charAt(at + 1));
  }

  /** Passes one token. A literal with its language or datatype is one. */
  TextSpan next() {
    if (atEnd()) {
      throw new CannotSplice("the last statement is unfinished");
    }
    int start = at;
    char c = text.charAt(at);
    if (c == '<') {
      at = Math.max(at, text.indexOf('>', at)) + 1;
    } else if (c == '"' || c == '\'') {
      passString(c);
      passSuffix();
    } else if (atDot() || DELIMITERS.indexOf(c) >= 0) {
      at++;
    } else {
      passWord();
    }
    return new TextSpan(start, at);
  }

  private void passString(char quote) {
    String delimiter =
        String.valueOf(quote).repeat(charAt(at + 1) == quote && charAt(at + 2) == quote ? 3 : 1);
    at += delimiter.length();
    while (at < text.length() && !(text.charAt(at) == quote && text.startsWith(delimiter, at))) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    at = Math.min(text.length(), at + delimiter.length());
  }

  private void passSuffix() {
    int end = at;
    if (peek() == '@') {
      do {
        at++;
      } while (Character.isLetterOrDigit(charAt(at)) || charAt(at) == '-');
    } else if (text.startsWith("^^", at)) {
      at += 2;
      next();
    } else {
      at = end;
    }
  }

  private void passWord() {
    boolean number = "+-.0123456789".indexOf(text.charAt(at)) >= 0;
    boolean mayHaveDots = !text.startsWith("true.", at) && !text.startsWith("false.", at);
    int end = at + 1;
    while (at < text.length() && DELIMITERS.indexOf(text.charAt(at)) < 0) {
      char c = text.charAt(at);
      if (c == '.' && (number ? !continuesNumber(at + 1) : !mayHaveDots || charAt(at - 1) == ':')) {
        break;
      }
      at += c == '\\' ? 2 : 1;
      end = c == '.' ? end : at;
    }
    at = end;
  }

  private boolean continuesNumber(int from) {
    return Character.isDigit(charAt(from))
        || (Character.toLowerCase(charAt(from)) == 'e'
            && "+-0123456789".indexOf(charAt(from + 1)) >= 0);
  }

  private char charAt(int offset) {
    return offset >= 0 && offset < text.length() ? text.charAt(offset) : 0;
  }
}
