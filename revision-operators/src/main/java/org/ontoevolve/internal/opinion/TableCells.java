package org.ontoevolve.internal.opinion;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ontoevolve.error.InputException;

/** Splits the text of a table into rows of trimmed cells, each row with its line. */
final class TableCells {
  /** A row without the empty cells at its end. */
  record Row(long line, List<String> cells) {
    String at(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private TableCells() {}

  /** The rows that are not empty. The first line of the text has the given number. */
  static List<Row> rows(String text, char delimiter, String source, long firstLine) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<Row> rows = new ArrayList<>();
    long line = firstLine;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord row : parser) {
        List<String> cells = new ArrayList<>(row.size());
        row.forEach(cell -> cells.add(trim(cell)));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          rows.add(new Row(line, cells));
        }
        line = firstLine + parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          source, line, "a quoted cell is not closed, or goes on after its closing quote");
    }
    return rows;
  }

  /** The text without the spaces around it, be they non-breaking or of no width. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }
}
