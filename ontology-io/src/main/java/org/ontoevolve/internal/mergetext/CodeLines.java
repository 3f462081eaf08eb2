package org.ontoevolve.internal.mergetext;

import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.rdf.Syntax;

/** Cuts a text at each line break that is neither in a string nor between brackets. */
final class CodeLines {
  private final String text;
  private final Syntax syntax;
  private int at;
  private int comment;

  private CodeLines(String text, Syntax syntax) {
    this.text = text;
    this.syntax = syntax;
  }

  /** The lines of a text that ends with a line break, in any syntax but those of XML. */
  static List<TextItem> of(String text, Syntax syntax) {
    return new CodeLines(text, syntax).all();
  }

  /** The start of the next line that is not empty, or else of the last line. */
  static int afterEmptyLines(String text, int from) {
    int start = from;
    for (int at = from; at < text.length() - 1 && text.charAt(at) <= ' '; at++) {
      start = text.charAt(at) == '\n' ? at + 1 : start;
    }
    return start;
  }

  private List<TextItem> all() {
    List<TextItem> lines = new ArrayList<>();
    while (at < text.length()) {
      int start = afterEmptyLines(text, at);
      String lead = text.substring(at, start);
      at = start;
      comment = -1;
      if (syntax == Syntax.OBO) {
        passClause();
      } else if (syntax == Syntax.JSONLD) {
        at = text.indexOf('\n', at);
      } else {
        passCode();
      }
      at = Math.min(at, text.length() - 1);
      lines.add(
          TextItem.line(lead, text.substring(start, at), (comment < 0 ? at : comment) - start));
      at++;
    }
    return lines;
  }

  private void passClause() {
    int end = text.indexOf('\n', at);
    for (boolean quoted = false; at < end && comment < 0; at++) {
      char c = text.charAt(at);
      quoted ^= c == '"';
      comment = c == '!' && !quoted ? at : -1;
      at += c == '\\' ? 1 : 0;
    }
    at = end;
  }

  private void passCode() {
    for (int depth = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      switch (c) {
        case '\n' -> {
          if (depth <= 0) {
            return;
          }
          comment = -1;
        }
        case '#' -> {
          comment = at;
          at = text.indexOf('\n', at) - 1;
        }
        case '(', '[' -> depth += opensOntology() ? 0 : 1;
        case ')', ']' -> depth--;
        case '<' -> passIri();
        case '"', '\'' -> passString(c);
        case '\\' -> at++;
        default -> {}
      }
    }
  }

  private boolean opensOntology() {
    return syntax == Syntax.FUNCTIONAL
        && (text.startsWith("Ontology", at - 8) || text.startsWith("Ontology ", at - 9));
  }

  private void passIri() {
    int end = at;
    while (text.charAt(end) > ' ' && text.charAt(end) != '>') {
      end++;
    }
    at = text.charAt(end) == '>' ? end : at;
  }

  private void passString(char quote) {
    if (quote == '\'' && syntax == Syntax.FUNCTIONAL) {
      return;
    }
    String three = String.valueOf(quote).repeat(3);
    boolean triple = syntax.isTurtleFamily() && text.startsWith(three, at);
    at += triple ? 3 : 1;
    while (at < text.length()
        && (text.charAt(at) != quote || (triple && !text.startsWith(three, at)))) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    at += triple ? 2 : 0;
  }
}
