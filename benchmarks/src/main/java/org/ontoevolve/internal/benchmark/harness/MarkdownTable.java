package org.ontoevolve.internal.benchmark.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** A Markdown table, padded so that it reads in a terminal too. */
public final class MarkdownTable {
  private static final int HEAD_ROWS = 2;

  private final List<List<String>> rows = new ArrayList<>();
  private final int[] widths;

  public MarkdownTable(String... columns) {
    widths = new int[columns.length];
    row((Object[]) columns);
    row(Arrays.stream(columns).map(column -> "---").toArray());
  }

  /** Adds a row, with a cell for each column. */
  public void row(Object... cells) {
    if (cells.length != widths.length) {
      throw new IllegalArgumentException(widths.length + " columns: " + Arrays.toString(cells));
    }
    List<String> row = Arrays.stream(cells).map(c -> c.toString().replace("|", "\\|")).toList();
    Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    rows.add(row);
  }

  boolean isEmpty() {
    return rows.size() == HEAD_ROWS;
  }

  String markdown() {
    StringJoiner lines = new StringJoiner("\n");
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner(" | ", "| ", " |");
      for (int column = 0; column < widths.length; column++) {
        line.add(row.get(column) + " ".repeat(widths[column] - row.get(column).length()));
      }
      lines.add(line.toString());
    }
    return lines.toString();
  }
}
