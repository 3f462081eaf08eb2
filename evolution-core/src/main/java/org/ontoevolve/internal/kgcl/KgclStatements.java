package org.ontoevolve.internal.kgcl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.internal.text.Token;
import org.ontoevolve.internal.text.TokenSyntax;
import org.ontoevolve.internal.text.Tokenizer;

/** The statements of a text in KGCL, one to a line, each as its words. */
final class KgclStatements {
  /** From these words on, brackets are words of their own, as in Manchester syntax. */
  private static final String MANCHESTER =
      "(?i:axiom|logical\\h++definition)\\h(?:(?s:'''.*?'''|\"\"\".*?\"\"\")|[^\\n])*+";

  private static final TokenSyntax SYNTAX =
      TokenSyntax.withComments("#").with(Token.Kind.SYMBOL, MANCHESTER).before(words(","));
  private static final TokenSyntax BRACKETED = words(",(){}\\[\\]");

  /** A backslash hides a quote or itself, and with a u gives the code of a control character. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:([\\\\'\"])|u(00[01]\\p{XDigit}))");

  private final Tokenizer tokens;
  private int line;

  KgclStatements(String text) {
    tokens = new Tokenizer(text.replace("\r\n", "\n").replace('\r', '\n'), SYNTAX);
  }

  /** The words of a text in which some characters stand alone. */
  private static TokenSyntax words(String marks) {
    String inWord = "[^\\s\\h" + marks + "]";
    String end =
        "(?=(?:@%s|\\^\\^%s++)?[%s]*?(?:[\\s\\h,]|\\z))"
            .formatted(TokenSyntax.LANGUAGE_TAG, inWord, marks);
    return TokenSyntax.withComments("#")
        .with(Token.Kind.STRING, quoted("'''", "(?s:.)", end))
        .with(Token.Kind.STRING, quoted("\"\"\"", "(?s:.)", end))
        .with(Token.Kind.STRING, "(?!''')" + quoted("'", "[^\\n]", end))
        .with(Token.Kind.STRING, "(?!\"\"\")" + quoted("\"", "[^\\n]", end))
        .with(Token.Kind.LANGUAGE, "(?<=['\"])@(" + TokenSyntax.LANGUAGE_TAG + ")")
        .with(Token.Kind.DATATYPE, "(?<=['\"])\\^\\^(" + inWord + "++)")
        .with(
            Token.Kind.WORD,
            "<(?!=)[^\\s>]*+>|[<>]=?(?=[\\s\\d'\"-])|[%s]|(?!['\"\u2018\u2019\u201C\u201D])%s++"
                .formatted(marks, inWord));
  }

  /** A quote within a word, as in 5'-end, does not close the text. */
  private static String quoted(String quote, String character, String end) {
    String close = quote + end;
    return quote + "((?:\\\\[\\\\'\"]|(?!" + close + ")" + character + ")*+)" + close;
  }

  /** Whether a text starts with two keywords, apart from comments. */
  static boolean opensWith(String text, String first, String second) {
    Tokenizer start = new Tokenizer(text, SYNTAX);
    return start.take().text().equalsIgnoreCase(first)
        && start.take().text().equalsIgnoreCase(second);
  }

  /** The line on which the latest statement begins. */
  int line() {
    return line;
  }

  /** The words of the next statement, and none at the end of the text. */
  List<KgclWord> next() {
    List<KgclWord> words = new ArrayList<>();
    line = tokens.peek().line();
    while (!tokens.atEnd() && (words.isEmpty() || !tokens.peek().firstOnLine())) {
      if (tokens.sees(Token.Kind.SYMBOL)) {
        for (Tokenizer rest = new Tokenizer(tokens.take().text(), BRACKETED); !rest.atEnd(); ) {
          words.add(word(rest));
        }
      } else {
        words.add(word(tokens));
      }
    }
    return words;
  }

  private static KgclWord word(Tokenizer tokens) {
    Token token = tokens.take();
    return switch (token.kind()) {
      case STRING ->
          new KgclWord(
              ESCAPE.matcher(token.text()).replaceAll(KgclStatements::unescaped),
              true,
              suffix(tokens, Token.Kind.LANGUAGE),
              suffix(tokens, Token.Kind.DATATYPE));
      case UNKNOWN -> throw new KgclFault(whyUnreadable(tokens, token));
      default -> KgclWord.bare(token.text());
    };
  }

  private static String unescaped(MatchResult escape) {
    return Matcher.quoteReplacement(
        escape.group(1) != null
            ? escape.group(1)
            : Character.toString(Integer.parseInt(escape.group(2), 16)));
  }

  private static String suffix(Tokenizer tokens, Token.Kind kind) {
    return tokens.sees(kind) ? tokens.take().text() : "";
  }

  private static String whyUnreadable(Tokenizer tokens, Token token) {
    String mark = token.text();
    if (!mark.equals("'") && !mark.equals("\"")) {
      return mark.matches("\\p{C}")
          ? "unexpected control character"
          : "texts go in straight quotes, not in " + mark;
    }
    String quote = tokens.text().startsWith(mark.repeat(3), token.start()) ? mark.repeat(3) : mark;
    return "a text that opens with " + quote + " is not closed";
  }
}
