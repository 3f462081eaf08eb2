package org.ontoevolve.internal.rdf;

import java.util.Arrays;

/** A growing table of quads as term ids, four to a row. */
final class QuadRows {
  static final int SUBJECT = 0;
  static final int PREDICATE = 1;
  static final int OBJECT = 2;
  static final int GRAPH = 3;
  static final int WIDTH = 4;

  private int[] cells;
  private int size;

  QuadRows(int capacity) {
    cells = new int[WIDTH * Math.max(capacity, 2)];
  }

  int size() {
    return size;
  }

  int get(int row, int column) {
    return cells[WIDTH * row + column];
  }

  void add(int subject, int predicate, int object, int graph) {
    int at = WIDTH * size++;
    if (at == cells.length) {
      cells = Arrays.copyOf(cells, WIDTH * (size + size / 2));
    }
    cells[at] = subject;
    cells[at + PREDICATE] = predicate;
    cells[at + OBJECT] = object;
    cells[at + GRAPH] = graph;
  }

  void add(QuadRows source, int row) {
    add(
        source.get(row, SUBJECT),
        source.get(row, PREDICATE),
        source.get(row, OBJECT),
        source.get(row, GRAPH));
  }

  /** Forgets the rows from this one on. */
  void truncate(int row) {
    size = row;
  }

  /** Which of the first {@code termCount} ids occur. */
  boolean[] used(int termCount) {
    boolean[] used = new boolean[termCount];
    for (int at = 0; at < WIDTH * size; at++) {
      used[cells[at]] = true;
    }
    return used;
  }

  void renumber(int[] newIds) {
    for (int at = 0; at < WIDTH * size; at++) {
      cells[at] = newIds[cells[at]];
    }
  }

  int compare(int row, QuadRows other, int otherRow) {
    for (int column = 0; column < WIDTH; column++) {
      int order = get(row, column) - other.get(otherRow, column);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** For each id, how many rows have a smaller one in this column; the last entry is the size. */
  int[] starts(int column, int termCount) {
    int[] starts = new int[termCount + 1];
    for (int row = 0; row < size; row++) {
      starts[get(row, column) + 1]++;
    }
    for (int id = 0; id < termCount; id++) {
      starts[id + 1] += starts[id];
    }
    return starts;
  }

  /** The distinct rows in order, by a counting sort on each column from the last to the first. */
  QuadRows sorted(int termCount) {
    int[] order = new int[size];
    Arrays.setAll(order, row -> row);
    for (int column = GRAPH; column >= SUBJECT; column--) {
      order = sortedBy(column, order, termCount);
    }
    QuadRows sorted = new QuadRows(size);
    for (int row : order) {
      if (sorted.size == 0 || compare(row, sorted, sorted.size - 1) != 0) {
        sorted.add(this, row);
      }
    }
    return sorted;
  }

  private int[] sortedBy(int column, int[] order, int termCount) {
    int[] next = starts(column, termCount);
    int[] sorted = new int[size];
    for (int row : order) {
      sorted[next[get(row, column)]++] = row;
    }
    return sorted;
  }
}
