package org.ontoevolve.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;

/**
 * Cuts a text into the tokens of a {@link TokenSyntax}, as a parser asks for them. It never fails:
 * what it cannot read is a token of the kind {@code UNKNOWN}, so that each language words its own
 * errors. A line ends in LF, CR or both, and a byte order mark counts as white space.
 */
public final class Tokenizer {
  private final String text;
  private final List<Token> ahead = new ArrayList<>();
  private TokenSyntax syntax;
  private List<Matcher> matchers;
  private Token last = new Token(Token.Kind.END, "", 1, 0, 0, true, "");

  public Tokenizer(String text, TokenSyntax syntax) {
    this.text = text;
    this.syntax = syntax;
    this.matchers = matchers(text, syntax);
  }

  private static List<Matcher> matchers(String text, TokenSyntax syntax) {
    return syntax.forms().stream()
        .map(form -> form.pattern().matcher(text).useTransparentBounds(true))
        .toList();
  }

  /** Reads all that has not been taken yet with another syntax. */
  public void use(TokenSyntax other) {
    syntax = other;
    matchers = matchers(text, other);
    ahead.clear();
  }

  public String text() {
    return text;
  }

  /** The next token. The end of the text is a token on the line of the one before it. */
  public Token peek() {
    return peek(0);
  }

  /** The token that comes so many places after the next. */
  public Token peek(int places) {
    while (ahead.size() <= places) {
      ahead.add(after(ahead.isEmpty() ? last : ahead.get(ahead.size() - 1)));
    }
    return ahead.get(places);
  }

  public Token take() {
    peek();
    last = ahead.remove(0);
    return last;
  }

  /** The token that was taken last; before the first, an empty one on line 1. */
  public Token last() {
    return last;
  }

  public boolean sees(Token.Kind kind) {
    return peek().kind() == kind;
  }

  public boolean sees(String keywordOrSymbol) {
    return peek().is(keywordOrSymbol);
  }

  /** Takes the keyword or symbol if it is next. */
  public boolean accept(String keywordOrSymbol) {
    boolean next = sees(keywordOrSymbol);
    if (next) {
      take();
    }
    return next;
  }

  public boolean atEnd() {
    return sees(Token.Kind.END);
  }

  private Token after(Token previous) {
    int lineOfEnd = previous.line() + lineEnds(previous.start(), previous.end());
    int start = skipBlanks(previous.end());
    if (start == text.length()) {
      return new Token(Token.Kind.END, "", lineOfEnd, start, start, true, "");
    }
    int line = lineOfEnd + lineEnds(previous.end(), start);
    boolean first = line > lineOfEnd || previous.end() == 0;
    String comment = first ? commentAbove(previous.end(), start) : "";
    for (int form = 0; form < matchers.size(); form++) {
      Matcher matcher = matchers.get(form).region(start, text.length());
      if (matcher.lookingAt()) {
        String content = matcher.group(Math.min(1, matcher.groupCount()));
        Token.Kind kind = syntax.forms().get(form).kind();
        return new Token(kind, content, line, start, matcher.end(), first, comment);
      }
    }
    int end = text.offsetByCodePoints(start, 1);
    return new Token(
        Token.Kind.UNKNOWN, text.substring(start, end), line, start, end, first, comment);
  }

  private int skipBlanks(int from) {
    int at = from;
    for (boolean inComment = false; at < text.length(); at++) {
      char next = text.charAt(at);
      inComment = isCommentMark(next) || (inComment && next != '\n' && next != '\r');
      if (!inComment && !isBlank(next)) {
        break;
      }
    }
    return at;
  }

  /** The comment lines of a gap that follow its last empty line and stand beside no token. */
  private String commentAbove(int from, int to) {
    if (to - from <= 2) {
      return "";
    }
    List<String> comment = new ArrayList<>();
    String[] lines = text.substring(from, to).split("\r\n?|\n", -1);
    for (int index = from == 0 ? 0 : 1; index < lines.length - 1; index++) {
      String line = lines[index];
      int mark = 0;
      while (mark < line.length() && isBlank(line.charAt(mark))) {
        mark++;
      }
      if (mark == line.length()) {
        comment.clear();
      } else {
        comment.add(line.substring(mark + 1).strip());
      }
    }
    return String.join(" ", comment);
  }

  private int lineEnds(int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      char next = text.charAt(at);
      if (next == '\n' || (next == '\r' && !text.startsWith("\n", at + 1))) {
        count++;
      }
    }
    return count;
  }

  private boolean isCommentMark(char character) {
    return syntax.commentMarks().indexOf(character) >= 0;
  }

  private static boolean isBlank(char character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == '\uFEFF';
  }
}
