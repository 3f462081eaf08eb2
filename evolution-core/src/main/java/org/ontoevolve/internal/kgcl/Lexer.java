package org.ontoevolve.internal.kgcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a text into statements, one to a line, and those into tokens. */
final class Lexer {
  private static final Pattern SUFFIX =
      Pattern.compile("(?:@([a-zA-Z]++(?:-[a-zA-Z0-9]++)*+)|\\^\\^([^\\s,]++))?(?=[\\s\\h,]|\\z)");
  private static final Pattern WORD = Pattern.compile("<[^\\s>]*+>|,|[^\\s\\h,]++");
  private static final Pattern GAP = Pattern.compile("[\\h\\f]*+(?:#[^\\n]*+)?");

  private final String text;
  private int at;
  private int line = 1;
  private int firstLine;

  Lexer(String text) {
    this.text = text.replaceFirst("^\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The line on which the latest statement begins. */
  int line() {
    return firstLine;
  }

  /** The tokens of the next statement, and none at the end of the text. */
  List<Token> next() {
    List<Token> tokens = new ArrayList<>();
    for (take(GAP); at < text.length(); take(GAP)) {
      char first = text.charAt(at);
      if (first == '\n') {
        if (!tokens.isEmpty()) {
          break;
        }
        at++;
        line++;
        continue;
      }
      if (tokens.isEmpty()) {
        firstLine = line;
      }
      if ("\u2018\u2019\u201C\u201D".indexOf(first) >= 0) {
        throw new Misfit("texts go in straight quotes, not in " + first);
      }
      tokens.add(first == '\'' || first == '"' ? quoted(first) : Token.word(take(WORD)));
    }
    return tokens;
  }

  private String take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      throw new Misfit("unexpected control character");
    }
    at = matcher.end();
    return matcher.group();
  }

  /** A quote within a word, as in 5'-end, does not close the text. */
  private Token quoted(char mark) {
    String triple = String.valueOf(mark).repeat(3);
    String quote = text.startsWith(triple, at) ? triple : String.valueOf(mark);
    StringBuilder content = new StringBuilder();
    for (at += quote.length(); at < text.length(); at++) {
      if (text.startsWith(quote, at)) {
        Matcher suffix = SUFFIX.matcher(text).region(at + quote.length(), text.length());
        if (suffix.lookingAt()) {
          at = suffix.end();
          return new Token(
              content.toString(),
              true,
              Objects.toString(suffix.group(1), ""),
              Objects.toString(suffix.group(2), ""));
        }
      }
      char next = text.charAt(at);
      if (next == '\n') {
        if (quote.length() == 1) {
          break;
        }
        line++;
      } else if (next == '\\'
          && at + 1 < text.length()
          && "\\'\"".indexOf(text.charAt(at + 1)) >= 0) {
        next = text.charAt(++at);
      }
      content.append(next);
    }
    throw new Misfit("a text that opens with " + quote + " is not closed");
  }
}
