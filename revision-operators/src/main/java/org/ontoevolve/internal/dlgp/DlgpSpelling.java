package org.ontoevolve.internal.dlgp;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.internal.text.Token;
import org.ontoevolve.internal.text.TokenSyntax;

/** How the tokens of DLGP are written. IRIs and literals are those of Turtle. */
final class DlgpSpelling {
  /** The letters that may follow a backslash in a string, and what they stand for. */
  static final String ESCAPES = "tbnrf\"'\\";

  static final String ESCAPED = "\t\b\n\r\f\"'\\";

  private static final int EXCERPT = 60;
  private static final String PART = "[\\w\\p{L}\\p{Nd}\\p{Mn}]";
  private static final String PREFIX = "(?:\\p{L}(?:" + PART + "|-|\\.(?=" + PART + ")){0,255}+)?";
  private static final String LOCAL =
      "(?:%s++|-|:(?!-)|%%\\p{XDigit}{2}|\\\\[_~.\\-!$&'()*+,;=/?#@%%]|\\.++(?=%s|-))*+"
          .formatted(PART, PART);
  private static final Pattern WORD = Pattern.compile(PART + "++");
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|U(\\p{XDigit}{8})|(.?))", Pattern.DOTALL);

  static final TokenSyntax SYNTAX =
      TokenSyntax.withComments("%")
          .with(Token.Kind.SYMBOL, "[(),=?]|:-|!=?|\\^\\^|\\.(?!\\d)")
          .with(Token.Kind.PREFIXED_NAME, PREFIX + ":(?!-)(?:(?!\\.)" + LOCAL + ")?+")
          .with(
              Token.Kind.NUMBER,
              "[+-]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)[eE][+-]?\\d++|\\d*+\\.\\d++|\\d++)")
          .with(Token.Kind.WORD, WORD.pattern())
          .with(Token.Kind.IRI, "<([^<>\\r\\n]*+)>")
          .with(Token.Kind.STRING, longString("\""))
          .with(Token.Kind.STRING, longString("'"))
          .with(Token.Kind.STRING, shortString("\""))
          .with(Token.Kind.STRING, shortString("'"))
          .with(Token.Kind.LABEL, "\\[([^\\]\\r\\n]*+)\\]")
          .with(Token.Kind.LANGUAGE, "(?<=[\"'])@(" + TokenSyntax.LANGUAGE_TAG + ")")
          .with(Token.Kind.SYMBOL, "@");

  private DlgpSpelling() {}

  private static String longString(String quote) {
    return "(?s)Q{3}((?:[^Q\\\\]++|\\\\.|Q(?!QQ))*+)Q{3}".replace("Q", quote);
  }

  private static String shortString(String quote) {
    return "(?s)Q(?!QQ)((?:[^Q\\\\\\r\\n]++|\\\\.)*+)Q".replace("Q", quote);
  }

  static boolean isPlainName(String name) {
    return WORD.matcher(name).matches()
        && Character.isLetter(name.codePointAt(0))
        && !Character.isUpperCase(name.codePointAt(0))
        && !name.equals("true")
        && !name.equals("false");
  }

  static String excerpt(String text) {
    String head = text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text;
    return head.replaceAll("\\p{Cc}", " ");
  }

  /** What a string or IRI says, or nothing if one of its backslashes starts no escape. */
  static Optional<String> unescaped(String written) {
    StringBuilder value = new StringBuilder();
    Matcher escape = ESCAPE.matcher(written);
    while (escape.find()) {
      int code = codePoint(escape);
      if (!Character.isValidCodePoint(code)) {
        return Optional.empty();
      }
      escape.appendReplacement(value, "");
      value.appendCodePoint(code);
    }
    return Optional.of(escape.appendTail(value).toString());
  }

  private static int codePoint(Matcher escape) {
    String letter = escape.group(3);
    if (letter == null) {
      return HexFormat.fromHexDigits(escape.group().substring(2));
    }
    int known = letter.isEmpty() ? -1 : ESCAPES.indexOf(letter);
    return known < 0 ? -1 : ESCAPED.charAt(known);
  }
}
