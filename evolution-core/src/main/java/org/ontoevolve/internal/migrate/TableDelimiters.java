package org.ontoevolve.internal.migrate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ontoevolve.internal.format.FormatSniffer;

/** Tells a table's delimiter from its first lines. */
final class TableDelimiters {
  private static final int LINES = 100;
  private static final Pattern ANNOUNCED = Pattern.compile("\"?sep=(.)\"?\\R");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  private TableDelimiters() {}

  /** The delimiter that splits the most lines alike. In a tie, that of the file's name wins. */
  static char of(Path file) throws IOException {
    List<String> lines = new ArrayList<>();
    try (TableText text = TableText.open(file)) {
      for (String line = text.line(); !line.isEmpty() && lines.size() < LINES; line = text.line()) {
        Matcher announced = ANNOUNCED.matcher(line);
        if (lines.isEmpty() && announced.matches()) {
          return announced.group(1).charAt(0);
        }
        if (!line.isBlank() && !line.startsWith("!") && !line.startsWith("#")) {
          lines.add(QUOTED.matcher(line).replaceAll(""));
        }
      }
    }
    char best = FormatSniffer.tableDelimiter(file.toString()).orElse('\t');
    // Rows may leave out their last cells, and a tab is hardly ever part of a cell.
    if (lines.stream().filter(line -> line.contains("\t")).count() * 2 > lines.size()) {
      return '\t';
    }
    for (char other : new char[] {';', ',', '|'}) {
      // A bar also separates the values within a cell, so it has to split every line.
      long needed = other == '|' ? lines.size() : lines.size() / 2;
      long alike = alike(lines, other);
      if (alike > alike(lines, best) && alike >= needed) {
        best = other;
      }
    }
    return best;
  }

  private static long alike(List<String> lines, char delimiter) {
    return lines.stream()
        .map(line -> line.chars().filter(c -> c == delimiter).count())
        .filter(count -> count > 0)
        .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
        .values()
        .stream()
        .max(Long::compare)
        .orElse(0L);
  }
}
