package org.ontoevolve.internal.splice.lines;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.TextSpan;

/**
 * Where the statements of a text stand, by their number. Like the reader, it allows several on a
 * line, and one over several lines.
 */
final class LineIndex {
  private final String text;
  private final IntArrayList starts = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();

  LineIndex(String text) {
    this.text = text;
    for (int at = skipSpace(0); at < text.length(); at = skipSpace(at)) {
      starts.add(at);
      while (at < text.length() && text.charAt(at) != '.') {
        at = skipSpace(termEnd(at));
      }
      ends.add(Math.min(++at, text.length()));
    }
  }

  int size() {
    return starts.size();
  }

  /** From the subject to the final dot. */
  TextSpan span(int statement) {
    return new TextSpan(starts.getInt(statement), ends.getInt(statement));
  }

  String subject(int statement) {
    int start = starts.getInt(statement);
    return text.substring(start, termEnd(start));
  }

  /** Whether a statement's subject is written as that of the one before it. */
  boolean continuesSubject(int statement, String subject) {
    int start = starts.getInt(statement);
    return text.startsWith(subject, start) && termEnd(start) == start + subject.length();
  }

  /** The three or four terms, as they are written. */
  List<String> terms(int statement) {
    List<String> terms = new ArrayList<>(4);
    for (int at = starts.getInt(statement); at < ends.getInt(statement) - 1; ) {
      int end = termEnd(at);
      terms.add(text.substring(at, end));
      at = skipSpace(end);
    }
    return terms;
  }

  /** Terms as a line with the spacing of a statement. */
  String lineLike(int statement, List<String> terms) {
    int subjectEnd = termEnd(starts.getInt(statement));
    String gap = text.substring(subjectEnd, skipSpace(subjectEnd));
    int dot = ends.getInt(statement) - 1;
    char beforeDot = text.charAt(dot - 1);
    return String.join(gap.matches("[ \t]+") ? gap : " ", terms)
        + (beforeDot == '>' || beforeDot == '"' ? "" : beforeDot == '\t' ? "\t" : " ")
        + ".\n";
  }

  /** The statement's lines with a comment at their end, or itself alone if it shares them. */
  TextSpan extent(int statement) {
    TextSpan lines = span(statement).lines(text);
    boolean shared =
        (statement > 0 && ends.getInt(statement - 1) > lines.start())
            || (statement + 1 < size() && starts.getInt(statement + 1) < lines.end());
    return shared ? span(statement) : lines;
  }

  private int skipSpace(int from) {
    int at = from;
    for (boolean comment = false; at < text.length(); at++) {
      char c = text.charAt(at);
      comment = c == '#' || (comment && c != '\n' && c != '\r');
      if (!comment && c > ' ') {
        break;
      }
    }
    return at;
  }

  private int termEnd(int start) {
    char first = text.charAt(start);
    if (first == '<') {
      return after('>', start);
    }
    if (first != '"' && first != '\'') {
      return wordEnd(start + 1);
    }
    int end = after(first, start + 1);
    while (isEscaped(end - 1)) {
      end = after(first, end);
    }
    if (text.startsWith("^^", end)) {
      return after('>', end);
    }
    return text.startsWith("@", end) ? wordEnd(end) : end;
  }

  private int wordEnd(int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) > ' ' && "<\"#".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    while (end > from && text.charAt(end - 1) == '.') {
      end--;
    }
    return end;
  }

  private int after(char closer, int from) {
    int at = text.indexOf(closer, from);
    if (at < 0) {
      throw new CannotSplice("a term is not written as in N-Triples");
    }
    return at + 1;
  }

  private boolean isEscaped(int quote) {
    int at = quote;
    while (text.charAt(at - 1) == '\\') {
      at--;
    }
    return (quote - at) % 2 == 1;
  }
}
