package org.ontoevolve.internal.migrate;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ontoevolve.error.InputException;

/** The columns that a user has picked, by number from 1 or by their names in a header row. */
final class TableColumns {
  private final List<String> picked;
  private final List<String> names;
  private final Set<Integer> indexes = new HashSet<>();
  private List<String> likelyHeader = List.of();
  private boolean awaitsHeader;
  private int width;

  TableColumns(List<String> picked) {
    this.picked = picked;
    names = picked.stream().filter(column -> !isNumber(column)).toList();
    for (String column : picked) {
      if (isNumber(column) && Integer.parseInt(column) == 0) {
        throw new InputException("there is no column 0; columns are counted from 1");
      } else if (isNumber(column)) {
        indexes.add(Integer.parseInt(column) - 1);
      }
    }
    awaitsHeader = !names.isEmpty();
  }

  private static boolean isNumber(String column) {
    return column.matches("[0-9]{1,9}");
  }

  boolean arePicked() {
    return !picked.isEmpty();
  }

  boolean includes(int index) {
    return picked.isEmpty() || indexes.contains(index);
  }

  /** Takes note of a row, and tells whether it is data: no comment, header, or title above that. */
  boolean admit(TableRows.TableRow row, TableText text) {
    width = Math.max(width, row.cells().size());
    if (!awaitsHeader) {
      return !row.isComment();
    }
    List<String> titles = row.cells().stream().map(cell -> title(text.decoded(cell))).toList();
    if (!row.isComment() && titles.size() > likelyHeader.size()) {
      likelyHeader = titles;
    }
    if (names.stream().allMatch(name -> titles.stream().anyMatch(title -> alike(name, title)))) {
      awaitsHeader = false;
      IntStream.range(0, titles.size())
          .filter(at -> names.stream().anyMatch(name -> alike(name, titles.get(at))))
          .forEach(indexes::add);
    }
    return false;
  }

  private static String title(String cell) {
    return cell.replaceAll("^[\\s\\h#!\"]+|[\\s\\h\"]+$", "");
  }

  private static boolean alike(String name, String title) {
    return plain(title(name)).equalsIgnoreCase(plain(title));
  }

  private static String plain(String title) {
    return Normalizer.normalize(title, Normalizer.Form.NFC).replaceAll("[\\s\\h_-]+", " ");
  }

  /** Fails if the whole table has been seen, and has lacked a column. */
  void requireFound(String file) {
    if (awaitsHeader && width > 0) {
      throw new InputException(
          file,
          0,
          "no header row has the column %s; the first full row is: %s"
              .formatted(
                  String.join(" and ", names),
                  likelyHeader.stream().limit(20).collect(Collectors.joining(", "))));
    }
    int highest = indexes.stream().max(Integer::compare).orElse(-1) + 1;
    if (width > 0 && highest > width) {
      throw new InputException(
          file, 0, "there is no column %s; the widest row has %s".formatted(highest, width));
    }
  }
}
