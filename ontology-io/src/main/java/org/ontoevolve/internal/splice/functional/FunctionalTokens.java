package org.ontoevolve.internal.splice.functional;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.TextSpan;
import org.ontoevolve.internal.splice.functional.FunctionalNode.NodeForm;

/** Reads the nodes of a well-formed text, and tells its spelling what it sees. */
final class FunctionalTokens {
  private final String text;
  private final FunctionalSpelling spelling;
  private int at;

  FunctionalTokens(String text, int start, FunctionalSpelling spelling) {
    this.text = text;
    this.at = start;
    this.spelling = spelling;
  }

  int offset() {
    return at;
  }

  /** Moves to the next token and gives its first character, or a closing bracket at the end. */
  char peek(Consumer<TextSpan> comments) {
    while (at < text.length()) {
      char next = text.charAt(at);
      if (next == '#') {
        int lineBreak = text.indexOf('\n', at);
        int start = at;
        at = lineBreak < 0 ? text.length() : lineBreak;
        comments.accept(new TextSpan(start, at));
      } else if (next <= ' ' || next == '\uFEFF') {
        at++;
      } else {
        return next;
      }
    }
    return ')';
  }

  char peek() {
    return peek(comment -> {});
  }

  void skip(char expected) {
    if (peek() != expected || at == text.length()) {
      throw new CannotSplice("a '" + expected + "' is missing where functional syntax has one");
    }
    at++;
  }

  /** A keyword, a prefixed name or a number. */
  String word() {
    peek();
    int start = at;
    while (at < text.length() && !endsWord(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private static boolean endsWord(char next) {
    return next <= ' ' || next == '(' || next == ')' || next == '"' || next == '<' || next == '=';
  }

  String fullIri() {
    skip('<');
    int start = at;
    at = text.indexOf('>', start) + 1;
    if (at == 0) {
      throw new CannotSplice("an IRI has no end");
    }
    return text.substring(start, at - 1);
  }

  FunctionalNode node() {
    char first = peek();
    int start = at;
    if (first == '"') {
      return literal();
    }
    if (first == '<') {
      return leaf(NodeForm.NAME, spelling.readFull(fullIri()), "", start);
    }
    String word = word();
    if (word.startsWith("_:")) {
      return leaf(NodeForm.ANONYMOUS, word.substring(2), "", start);
    }
    if (word.indexOf(':') >= 0) {
      return leaf(NodeForm.NAME, spelling.readPrefixed(word), "", start);
    }
    if (!word.isEmpty() && Character.isDigit(first)) {
      return leaf(NodeForm.NUMBER, word, "", start);
    }
    skip('(');
    List<FunctionalNode> children = new ArrayList<>(3);
    while (peek() != ')') {
      children.add(node());
    }
    skip(')');
    return new FunctionalNode(NodeForm.CALL, word, "", children, new TextSpan(start, at));
  }

  private FunctionalNode literal() {
    int start = at++;
    StringBuilder value = new StringBuilder();
    int run = at;
    for (; at < text.length() && text.charAt(at) != '"'; at++) {
      if (text.charAt(at) == '\\'
          && (text.startsWith("\"", at + 1) || text.startsWith("\\", at + 1))) {
        value.append(text, run, at);
        run = ++at;
      }
    }
    value.append(text, run, at);
    skip('"');
    int end = at;
    String qualifier = "";
    if (peek() == '@') {
      at++;
      qualifier = "@" + word();
    } else if (text.startsWith("^^", at)) {
      at += 2;
      qualifier = node().value();
    } else {
      at = end;
    }
    return leaf(NodeForm.LITERAL, value.toString(), spelling.readQualifier(qualifier), start);
  }

  private FunctionalNode leaf(NodeForm form, String value, String qualifier, int start) {
    return new FunctionalNode(form, value, qualifier, List.of(), new TextSpan(start, at));
  }
}
