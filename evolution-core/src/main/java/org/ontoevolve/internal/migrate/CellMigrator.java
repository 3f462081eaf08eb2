package org.ontoevolve.internal.migrate;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces the identifiers in the cells of a table, each in the form in which it is written. */
final class CellMigrator {
  /** An IRI, or a word that may be a short identifier. */
  private static final Pattern WORD =
      Pattern.compile(
          "[A-Za-z][\\w+.-]*+://[^\\s\\h|,;\"'<>()\\[\\]{}]++|[\\p{L}\\p{M}\\p{N}_.%:#-]++");

  private static final Pattern SPACE = Pattern.compile("[\\s\\h]++");
  private static final Pattern IDENTIFIER = Pattern.compile(":\\S|_[0-9]");
  private static final Pattern LETTER = Pattern.compile("\\p{L}");

  private final TermSuccession succession;
  private final TableText text;
  private final char delimiter;
  private final RetiredUses uses;

  CellMigrator(TermSuccession succession, TableText text, char delimiter, RetiredUses uses) {
    this.succession = succession;
    this.text = text;
    this.delimiter = delimiter;
    this.uses = uses;
  }

  /**
   * A cell with its replacements.
   *
   * @param evenText whether to change an identifier that stands among ordinary words
   */
  String migrated(String raw, long line, boolean evenText) {
    if (raw.indexOf(':') < 0 && raw.indexOf('_') < 0) {
      return raw;
    }
    String cell = text.decoded(raw);
    StringBuilder next = new StringBuilder();
    int copied = 0;
    for (Matcher word = WORD.matcher(cell); word.find(); ) {
      int end = word.end();
      while (end > word.start() && ".:".indexOf(cell.charAt(end - 1)) >= 0) {
        end--;
      }
      String id = cell.substring(word.start(), end);
      TermFate fate = succession.ofWord(id);
      if (fate != null && !evenText && isText(cell)) {
        uses.mention(fate, line);
      } else if (fate != null) {
        uses.use(fate, line);
        if (fate.isReplaced()) {
          next.append(cell, copied, word.start())
              .append(succession.spellings().like(id, fate.term(), fate.replacement()));
          copied = end;
        }
      }
    }
    if (copied == 0) {
      return raw;
    }
    String result = text.encoded(next.append(cell, copied, cell.length()).toString(), raw);
    boolean splits = result.indexOf(delimiter) >= 0 && !raw.stripLeading().startsWith("\"");
    return splits ? '"' + result.replace("\"", "\"\"") + '"' : result;
  }

  /** Whether a cell has ordinary words, set off by spaces, beside its identifiers. */
  private static boolean isText(String cell) {
    return SPACE
        .splitAsStream(cell)
        .anyMatch(piece -> LETTER.matcher(piece).find() && !IDENTIFIER.matcher(piece).find());
  }
}
