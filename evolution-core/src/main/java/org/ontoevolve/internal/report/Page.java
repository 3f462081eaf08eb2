package org.ontoevolve.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ontoevolve.internal.ded.Ded;

/** A text report in the making: indented lines, and lists that are cut short when long. */
final class Page {
  static final int LIST_LENGTH = 15;

  private final StringBuilder text = new StringBuilder();
  private final boolean full;

  /** A page that lists everything if it is {@code full}. */
  Page(boolean full) {
    this.full = full;
  }

  boolean isFull() {
    return full;
  }

  /** How many of so many items to show. A list is never cut for the sake of a line or two. */
  int shown(int size, int usual) {
    return full || size <= usual + 2 ? size : usual;
  }

  /** Starts a block with a line that is not indented. */
  void block(String heading) {
    if (!text.isEmpty()) {
      text.append('\n');
    }
    line(0, heading);
  }

  void line(int depth, String line) {
    text.append("  ".repeat(depth)).append(line).append('\n');
  }

  <T> void list(int depth, List<T> items, Function<T, String> describe) {
    each(depth, items, LIST_LENGTH, item -> line(depth, describe.apply(item)));
  }

  <T> void each(int depth, List<T> items, int usual, Consumer<T> write) {
    int shown = shown(items.size(), usual);
    items.subList(0, shown).forEach(write);
    more(depth, items.size() - shown);
  }

  void more(int depth, int hidden) {
    if (hidden > 0) {
      line(depth, "... and " + number(hidden) + " more (--full lists all)");
    }
  }

  static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** A number with a noun whose plural ends in s. */
  static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String describe(Ded ded) {
    return Names.printable(ded.description()) + " [" + ded.name() + "]";
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
