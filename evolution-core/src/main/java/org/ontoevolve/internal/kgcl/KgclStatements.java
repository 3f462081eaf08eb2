package org.ontoevolve.internal.kgcl;

import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.text.Token;
import org.ontoevolve.internal.text.TokenSyntax;
import org.ontoevolve.internal.text.Tokenizer;

/** The statements of a text in KGCL, one to a line, each as its words. */
final class KgclStatements {
  private static final String AFTER_TEXT =
      "(?=(?:@" + TokenSyntax.LANGUAGE_TAG + "|\\^\\^[^\\s,]++)?(?:[\\s\\h,]|\\z))";
  private static final TokenSyntax SYNTAX =
      TokenSyntax.withComments("#")
          .with(Token.Kind.STRING, quoted("'''", "(?s:.)"))
          .with(Token.Kind.STRING, quoted("\"\"\"", "(?s:.)"))
          .with(Token.Kind.STRING, "(?!''')" + quoted("'", "[^\\n]"))
          .with(Token.Kind.STRING, "(?!\"\"\")" + quoted("\"", "[^\\n]"))
          .with(Token.Kind.LANGUAGE, "(?<=['\"])@(" + TokenSyntax.LANGUAGE_TAG + ")")
          .with(Token.Kind.DATATYPE, "(?<=['\"])\\^\\^([^\\s,]++)")
          .with(Token.Kind.WORD, "<[^\\s>]*+>|,|(?!['\"\u2018\u2019\u201C\u201D])[^\\s\\h,]++");

  private final Tokenizer tokens;
  private int line;

  KgclStatements(String text) {
    tokens = new Tokenizer(text.replace("\r\n", "\n").replace('\r', '\n'), SYNTAX);
  }

  /** A quote within a word, as in 5'-end, does not close the text. */
  private static String quoted(String quote, String character) {
    String close = quote + AFTER_TEXT;
    return quote + "((?:\\\\[\\\\'\"]|(?!" + close + ")" + character + ")*+)" + close;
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
      words.add(word(tokens.take()));
    }
    return words;
  }

  private KgclWord word(Token token) {
    return switch (token.kind()) {
      case STRING ->
          new KgclWord(
              token.text().replaceAll("\\\\([\\\\'\"])", "$1"),
              true,
              suffix(Token.Kind.LANGUAGE),
              suffix(Token.Kind.DATATYPE));
      case UNKNOWN -> throw new KgclFault(whyUnreadable(token));
      default -> KgclWord.bare(token.text());
    };
  }

  private String suffix(Token.Kind kind) {
    return tokens.sees(kind) ? tokens.take().text() : "";
  }

  private String whyUnreadable(Token token) {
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
