package org.ontoevolve.internal.kb;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.ontoevolve.internal.fact.FactTable;

/** Which fact each row states, and which rows state each fact. */
final class WrittenFacts {
  private static final int NO_ROW = -1;

  private final WrittenQuads quads;
  private final int[] factOfRow;
  private final int[] firstRowOfFact;
  private final int[] nextRowOfFact;
  private final IntArrayList factOfAppended;
  private final Int2ObjectOpenHashMap<IntList> appendedRowsOfFact;

  /** Numbers the facts of a document's own quads in an empty table. */
  WrittenFacts(WrittenQuads quads, TermRoles roles, FactTable table) {
    this.quads = quads;
    this.factOfRow = new int[quads.size()];
    for (int row = 0; row < factOfRow.length; row++) {
      factOfRow[row] =
          roles.fact(table, quads.subject(row), quads.predicate(row), quads.object(row));
    }
    this.firstRowOfFact = new int[table.size()];
    this.nextRowOfFact = new int[factOfRow.length];
    Arrays.fill(firstRowOfFact, NO_ROW);
    for (int row = factOfRow.length - 1; row >= 0; row--) {
      if (factOfRow[row] != FactTable.NONE) {
        nextRowOfFact[row] = firstRowOfFact[factOfRow[row]];
        firstRowOfFact[factOfRow[row]] = row;
      }
    }
    this.factOfAppended = new IntArrayList();
    this.appendedRowsOfFact = new Int2ObjectOpenHashMap<>();
  }

  /** Numbers the facts of the rows that a patch has appended. */
  WrittenFacts(WrittenFacts before, WrittenQuads.Step step, TermRoles roles, FactTable table) {
    this.quads = step.quads();
    this.factOfRow = before.factOfRow;
    this.firstRowOfFact = before.firstRowOfFact;
    this.nextRowOfFact = before.nextRowOfFact;
    this.factOfAppended = before.factOfAppended.clone();
    this.appendedRowsOfFact = before.appendedRowsOfFact.clone();
    for (int row : step.appended().toIntArray()) {
      int fact = roles.fact(table, quads.subject(row), quads.predicate(row), quads.object(row));
      factOfAppended.add(fact);
      if (fact != FactTable.NONE) {
        IntList rows = new IntArrayList(appendedRowsOfFact.getOrDefault(fact, IntList.of()));
        rows.add(row);
        appendedRowsOfFact.put(fact, rows);
      }
    }
  }

  /** How many facts the document states. */
  int countInDocument() {
    return firstRowOfFact.length;
  }

  int fact(int row) {
    return row < factOfRow.length ? factOfRow[row] : factOfAppended.getInt(row - factOfRow.length);
  }

  boolean isWritten(int fact) {
    return quads.drift() == 0 ? fact < firstRowOfFact.length : !rows(fact).isEmpty();
  }

  IntList rows(int fact) {
    IntList appended = appendedRowsOfFact.getOrDefault(fact, IntList.of());
    int row = fact < firstRowOfFact.length ? firstRowOfFact[fact] : NO_ROW;
    if (row == NO_ROW && appended.isEmpty()) {
      return appended;
    }
    IntList rows = new IntArrayList(1);
    for (; row != NO_ROW; row = nextRowOfFact[row]) {
      rows.add(row);
    }
    rows.addAll(appended);
    rows.removeIf(candidate -> !quads.exists(candidate));
    return rows;
  }
}
