package org.ontoevolve.internal.report.model;

import java.util.ArrayList;
import java.util.List;

/** Keeps a line readable, whatever literal, IRI or list it holds. No character is split in two. */
public final class LongLines {
  /** The most characters that a line has, apart from its indentation and sign. */
  static final int MAX_LENGTH = 500;

  private static final int HEAD = 320;
  private static final int TAIL = 120;
  private static final int CONTEXT = 80;

  private LongLines() {}

  /** A long line without its middle. The end stays, as it often holds a remark on the rest. */
  public static String cut(String line) {
    return line.length() <= MAX_LENGTH ? line : omit(line, HEAD, line.length() - TAIL);
  }

  /** A long line, cut so that the place shows where it departs from the most similar of others. */
  public static String cutToDifference(String line, List<String> others) {
    if (line.length() <= MAX_LENGTH) {
      return line;
    }
    int same = others.stream().mapToInt(other -> commonStart(line, other)).max().orElse(0);
    return same < HEAD - CONTEXT / 2 ? cut(line) : cut(omit(line, CONTEXT, same - CONTEXT));
  }

  /** A whole line in pieces, each ending after a space if there is one in its second half. */
  static List<String> wrap(String line) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    while (line.length() - start > MAX_LENGTH) {
      String piece = line.substring(start, boundary(line, start + MAX_LENGTH));
      int space = piece.lastIndexOf(' ');
      piece = space < MAX_LENGTH / 2 ? piece : piece.substring(0, space + 1);
      pieces.add(piece);
      start += piece.length();
    }
    pieces.add(line.substring(start));
    return pieces;
  }

  private static String omit(String line, int from, int to) {
    int start = boundary(line, from);
    int end = boundary(line, to);
    return "%s[... %s ...]%s"
        .formatted(
            line.substring(0, start),
            ReportProse.count(line.codePointCount(start, end), "character"),
            line.substring(end));
  }

  private static int boundary(String line, int index) {
    return Character.isLowSurrogate(line.charAt(index)) ? index - 1 : index;
  }

  private static int commonStart(String one, String other) {
    int length = 0;
    int limit = Math.min(one.length(), other.length());
    while (length < limit && one.charAt(length) == other.charAt(length)) {
      length++;
    }
    return length;
  }
}
