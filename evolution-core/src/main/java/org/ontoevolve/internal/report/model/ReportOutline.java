package org.ontoevolve.internal.report.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What a report tells a person, in reading order: sections of paragraphs, each with a list below
 * it. Any text may be given: it is made printable, and lists and lines are cut short when long.
 */
public final class ReportOutline {
  /** How many items of a list are shown, unless its report knows better. */
  public static final int LIST_LENGTH = 15;

  /** What a paragraph is for. */
  enum Role {
    VERDICT,
    WARNING,
    HEADING,
    SENTENCE
  }

  /** Whether an item comes, goes, or is only mentioned. */
  enum Sign {
    ADDED("+ "),
    DELETED("- "),
    NONE("");

    final String mark;

    Sign(String mark) {
      this.mark = mark;
    }
  }

  /** One entry of a list, at a depth from 1. */
  record Item(int depth, Sign sign, String text) {}

  record Paragraph(Role role, String text, List<Item> items) {}

  private final List<List<Paragraph>> sections = new ArrayList<>();
  private final boolean full;

  ReportOutline(boolean full) {
    this.full = full;
  }

  /** Whether nothing is to be left out. */
  public boolean isFull() {
    return full;
  }

  /** Starts a section with the sentence that says how the request ended. */
  public void verdict(String sentence) {
    section();
    add(Role.VERDICT, sentence);
  }

  /** Starts a section without a heading. */
  public void section() {
    sections.add(new ArrayList<>());
  }

  /** Starts a section with a heading, or with a sentence that stands for one. */
  public void section(String heading) {
    section();
    add(Role.HEADING, heading);
  }

  /** Adds a warning to the present section. Those that come before the verdict lead the report. */
  public void warning(String sentence) {
    add(Role.WARNING, sentence);
  }

  /** Adds a sentence to the present section. */
  public void sentence(String sentence) {
    add(Role.SENTENCE, sentence);
  }

  /** Adds an item to the list below the last paragraph. */
  public void item(int depth, String text) {
    add(depth, Sign.NONE, text);
  }

  /** Adds an item that is added or deleted. */
  public void edit(int depth, boolean added, String text) {
    add(depth, added ? Sign.ADDED : Sign.DELETED, text);
  }

  /** Adds one item for each of the first few values. */
  public <T> void list(int depth, List<T> values, Function<T, String> describe) {
    each(depth, values, LIST_LENGTH, value -> item(depth, describe.apply(value)));
  }

  /** Like {@link #list}, for values that are each added or deleted. */
  public <T> void edits(
      int depth, List<T> values, Predicate<T> added, Function<T, String> describe) {
    each(depth, values, LIST_LENGTH, v -> edit(depth, added.test(v), describe.apply(v)));
  }

  /** Has the first few values written, and counts the rest. */
  public <T> void each(int depth, List<T> values, int usual, Consumer<T> write) {
    int shown = shown(values.size(), usual);
    values.subList(0, shown).forEach(write);
    more(depth, values.size() - shown);
  }

  /** How many of so many values to show. A list is never cut for the sake of a line or two. */
  public int shown(int size, int usual) {
    return full || size <= usual + 2 ? size : usual;
  }

  /** Says how many items were left out of a list, or at depth 0 how many paragraphs. */
  public void more(int depth, int hidden) {
    if (hidden > 0) {
      String text = "... and " + ReportProse.number(hidden) + " more (--full lists all)";
      if (depth == 0) {
        sentence(text);
      } else {
        item(depth, text);
      }
    }
  }

  List<List<Paragraph>> sections() {
    return sections;
  }

  private void add(Role role, String text) {
    if (sections.isEmpty()) {
      section();
    }
    last(sections).add(new Paragraph(role, fitted(text), new ArrayList<>()));
  }

  private void add(int depth, Sign sign, String text) {
    last(last(sections)).items().add(new Item(depth, sign, fitted(text)));
  }

  private String fitted(String text) {
    return ReportProse.printable(full ? text : LongLines.cut(text));
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}
