package org.ontoevolve.internal.opinion;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;

/**
 * The line of a table that names its columns. Titles and comments may come before it.
 *
 * @param end where the text goes on after it
 * @param width how many cells it has
 */
record TableHeader(long line, int end, char delimiter, int width, Map<Column, Integer> columns) {
  private static final int MAX_LINES = 50;
  private static final Pattern LINE = Pattern.compile("([^\r\n]*)(\r\n|\r|\n|$)");

  /** What a column holds, with the names that it may have, the most telling first. */
  enum Column {
    SUBJECT("subject individual s"),
    PREDICATE("predicate property role p"),
    OBJECT("object value o"),
    CLASS("class concept type"),
    ASSERTION("assertion"),
    BELIEF("belief b"),
    DISBELIEF("disbelief d"),
    UNCERTAINTY("uncertainty u");

    private final String names;

    Column(String names) {
      this.names = names;
    }
  }

  /** The first line that names the three degrees, with whichever delimiter. */
  static Optional<TableHeader> find(String text, String source) {
    Matcher lines = LINE.matcher(text);
    for (int line = 1; line <= MAX_LINES && lines.find(); line++) {
      for (char delimiter : new char[] {',', ';', '\t', '|'}) {
        List<String> cells = cells(lines.group(1), delimiter);
        if (cells.containsAll(List.of("belief", "disbelief", "uncertainty"))
            || cells.containsAll(List.of("b", "d", "u"))) {
          return Optional.of(
              new TableHeader(
                  line, lines.end(), delimiter, cells.size(), columns(cells, source, line)));
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> cells(String line, char delimiter) {
    try {
      return TableCells.rows(line, delimiter, "", 1).stream()
          .flatMap(row -> row.cells().stream())
          .map(cell -> cell.toLowerCase(Locale.ROOT))
          .toList();
    } catch (InputException notARow) {
      return List.of();
    }
  }

  private static Map<Column, Integer> columns(List<String> cells, String source, long line) {
    Map<Column, Integer> columns = new EnumMap<>(Column.class);
    for (Column column : Column.values()) {
      for (String name : column.names.split(" ", -1)) {
        if (cells.indexOf(name) != cells.lastIndexOf(name)) {
          throw new InputException(source, line, "two columns are called " + name);
        }
        if (cells.contains(name)) {
          columns.putIfAbsent(column, cells.indexOf(name));
        }
      }
    }
    boolean triples = columns.containsKey(Column.PREDICATE) && columns.containsKey(Column.OBJECT);
    if (!columns.containsKey(Column.ASSERTION)
        && !(columns.containsKey(Column.SUBJECT)
            && (triples || columns.containsKey(Column.CLASS)))) {
      throw new InputException(
          source, line, "the header needs the columns subject, predicate and object, or assertion");
    }
    return columns;
  }

  /** A row's cell in a column, which is empty if the table has no such column. */
  String cell(TableCells.Row row, Column column) {
    Integer index = columns.get(column);
    return index == null ? "" : row.at(index);
  }
}
