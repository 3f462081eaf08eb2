package org.ontoevolve.internal.migrate;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The uses of retired terms in one file, by what becomes of them. */
final class RetiredUses {
  /** How often a term is used, and on which lines if those are known. */
  static final class UseTally {
    private final TermFate fate;
    private final LongList lines = new LongArrayList();
    private long count;

    private UseTally(TermFate fate) {
      this.fate = fate;
    }

    TermFate fate() {
      return fate;
    }

    long count() {
      return count;
    }

    LongList lines() {
      return lines;
    }

    private void addLine(long line) {
      if (line > 0 && (lines.isEmpty() || lines.getLong(lines.size() - 1) != line)) {
        lines.add(line);
      }
    }
  }

  private final Map<String, UseTally> used = new TreeMap<>();
  private final Map<String, UseTally> inText = new TreeMap<>();

  /** Counts a use, on a line or on 0. The lines of replaced terms are not kept. */
  void use(TermFate fate, long line) {
    count(used, fate).addLine(fate.isReplaced() ? 0 : line);
  }

  /** Counts a mention in running text, which stays as it is. */
  void mention(TermFate fate, long line) {
    count(inText, fate).addLine(line);
  }

  /** Gives a line to a use that has been counted without one. */
  void place(TermFate fate, boolean mention, long line) {
    UseTally tally = (mention ? inText : used).get(fate.term());
    if (tally != null) {
      tally.addLine(line);
    }
  }

  private static UseTally count(Map<String, UseTally> tallies, TermFate fate) {
    UseTally tally = tallies.computeIfAbsent(fate.term(), unused -> new UseTally(fate));
    tally.count++;
    return tally;
  }

  List<UseTally> replaced() {
    return used.values().stream().filter(tally -> tally.fate.isReplaced()).toList();
  }

  List<UseTally> left() {
    return used.values().stream().filter(tally -> !tally.fate.isReplaced()).toList();
  }

  List<UseTally> mentioned() {
    return List.copyOf(inText.values());
  }
}
