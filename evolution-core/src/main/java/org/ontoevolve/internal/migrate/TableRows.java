package org.ontoevolve.internal.migrate;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;

/**
 * Cuts a table into rows and cells, and keeps every character. A library's parser would not: it
 * drops quotes and line endings, and refuses the stray quotes of annotation files.
 */
final class TableRows {
  /** The longest quoted cell. A quote that is open for longer counts as never closed. */
  private static final int MAX_CELL = 1 << 22;

  /**
   * A row, or a comment line.
   *
   * @param line the number of its first line
   * @param cells each with its quotes; the delimiters between them and the ending give the row
   */
  record TableRow(long line, boolean isComment, List<String> cells, String ending) {}

  private final TableText text;
  private final String name;
  private final char delimiter;
  private final Deque<String> ahead = new ArrayDeque<>();
  private long line;
  private boolean hasData;
  private boolean isAnnotationFile;

  TableRows(TableText text, String name, char delimiter) {
    this.text = text;
    this.name = name;
    this.delimiter = delimiter;
  }

  /** The next row, or null at the end. */
  @Nullable TableRow next() throws IOException {
    String row = nextLine();
    if (row.isEmpty()) {
      return null;
    }
    long first = ++line;
    boolean comment =
        row.startsWith("!") || (row.startsWith("#") && (!hasData || row.indexOf(delimiter) < 0));
    isAnnotationFile |= !hasData && row.startsWith("!") && delimiter == '\t';
    hasData |= !comment && !row.isBlank();
    List<String> cells = new ArrayList<>();
    for (int start = 0; ; ) {
      int from = start;
      int quote = skipSpaces(row, start);
      if (!comment && !isAnnotationFile && row.startsWith("\"", quote)) {
        row = withWholeCell(row, quote);
        from = Math.max(start, closingQuote(row, quote + 1));
      }
      int end = row.indexOf(delimiter, from);
      if (end < 0) {
        cells.add(row.substring(start, contentEnd(row)));
        return new TableRow(first, comment, cells, row.substring(contentEnd(row)));
      }
      cells.add(row.substring(start, end));
      start = end + 1;
    }
  }

  /** The row with the lines that a quoted cell runs over; as it is, if the quote is a stray one. */
  private String withWholeCell(String row, int quote) throws IOException {
    if (loneQuote(row, quote + 1) >= 0) {
      return row;
    }
    List<String> more = new ArrayList<>();
    int length = 0;
    String last;
    do {
      last = nextLine();
      more.add(last);
      length += last.length();
    } while (!last.isEmpty() && length < MAX_CELL && loneQuote(last, 0) < 0);
    if (closingQuote(last, 0) >= 0) {
      line += more.size();
      return row + String.join("", more);
    }
    if (delimiter != '\t' && loneQuote(last, 0) < 0) {
      throw new InputException(name, line, "a cell opens with a quote that is never closed");
    }
    for (int at = more.size() - 1; at >= 0; at--) {
      ahead.push(more.get(at));
    }
    return row;
  }

  /** The first quote that is not doubled, or -1. */
  private static int loneQuote(String row, int from) {
    int at = row.indexOf('"', from);
    while (at >= 0 && row.startsWith("\"", at + 1)) {
      at = row.indexOf('"', at + 2);
    }
    return at;
  }

  /** The first quote that is not doubled, if its cell ends there; else -1. */
  private int closingQuote(String row, int from) {
    int quote = loneQuote(row, from);
    int after = skipSpaces(row, quote + 1);
    return quote >= 0 && (after >= contentEnd(row) || row.charAt(after) == delimiter) ? quote : -1;
  }

  private int skipSpaces(String row, int from) {
    int at = from;
    while (delimiter != ' ' && row.startsWith(" ", at)) {
      at++;
    }
    return at;
  }

  private static int contentEnd(String row) {
    return row.length()
        - (row.endsWith("\r\n") ? 2 : row.endsWith("\n") || row.endsWith("\r") ? 1 : 0);
  }

  private String nextLine() throws IOException {
    return ahead.isEmpty() ? text.line() : ahead.pop();
  }
}
