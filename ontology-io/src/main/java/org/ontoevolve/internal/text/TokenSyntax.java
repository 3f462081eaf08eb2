package org.ontoevolve.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What the tokens of a language look like.
 *
 * @param commentMarks the characters that begin a comment, which runs to the end of its line
 * @param forms in the order in which they are tried
 */
public record TokenSyntax(String commentMarks, List<Form> forms) {
  /** A language tag as in Turtle, without its {@code @}. */
  public static final String LANGUAGE_TAG = "[a-zA-Z]++(?:-[a-zA-Z0-9]++)*+";

  /** One way to write a token. Its text is the pattern's first group, or else the whole match. */
  public record Form(Token.Kind kind, Pattern pattern) {}

  public TokenSyntax {
    forms = List.copyOf(forms);
  }

  /** A syntax that has no tokens yet. */
  public static TokenSyntax withComments(String commentMarks) {
    return new TokenSyntax(commentMarks, List.of());
  }

  /**
   * This syntax and one more form. The expression must not match the empty text, and should repeat
   * groups possessively, so that a long token needs no deep stack.
   */
  public TokenSyntax with(Token.Kind kind, String expression) {
    List<Form> more = new ArrayList<>(forms);
    more.add(new Form(kind, Pattern.compile(expression)));
    return new TokenSyntax(commentMarks, more);
  }

  /** This syntax's forms, and after them another's. */
  public TokenSyntax before(TokenSyntax other) {
    List<Form> more = new ArrayList<>(forms);
    more.addAll(other.forms);
    return new TokenSyntax(commentMarks, more);
  }
}
