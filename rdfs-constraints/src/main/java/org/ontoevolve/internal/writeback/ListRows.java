package org.ontoevolve.internal.writeback;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.WrittenQuads;

/** Finds the rows of the lists that a deleted term may leave: unions and all-different axioms. */
final class ListRows {
  static final int NO_ROW = -1;

  private static final Node UNION_OF = owl("unionOf");
  private static final Node DISTINCT_MEMBERS = owl("distinctMembers");
  private static final Node MEMBERS = owl("members");
  private static final Node ALL_DIFFERENT = owl("AllDifferent");

  private final WrittenQuads quads;

  ListRows(WrittenQuads quads) {
    this.quads = quads;
  }

  /** Whether a row's predicate is the given one. */
  boolean uses(int row, Node predicate) {
    return quads.terms().node(quads.predicate(row)).equals(predicate);
  }

  boolean isUnion(int list) {
    return uses(list, UNION_OF);
  }

  /** The first row with a subject and predicate, or {@link #NO_ROW}. */
  int row(int subject, Node predicate) {
    return quads.about(subject).filter(row -> uses(row, predicate)).findFirst().orElse(NO_ROW);
  }

  /** The row that hangs a cell's list on a union or an all-different axiom, or {@link #NO_ROW}. */
  int looseListOf(int cell) {
    IntSet seen = new IntOpenHashSet();
    for (int at = cell; seen.add(at) && quads.using(at).findAny().isPresent(); ) {
      int row = quads.using(at).findFirst().orElseThrow();
      at = quads.subject(row);
      if (!uses(row, BuiltInTerms.REST)) {
        boolean loose =
            uses(row, UNION_OF)
                || uses(row, DISTINCT_MEMBERS)
                || (uses(row, MEMBERS) && says(at, BuiltInTerms.TYPE, id(ALL_DIFFERENT)));
        return loose ? row : NO_ROW;
      }
    }
    return NO_ROW;
  }

  /** The cells of the list that a row points at. */
  IntList cells(int row) {
    IntSet cells = new IntLinkedOpenHashSet();
    for (int cell = quads.object(row);
        row(cell, BuiltInTerms.REST) != NO_ROW && cells.add(cell); ) {
      cell = quads.object(row(cell, BuiltInTerms.REST));
    }
    return new IntArrayList(cells);
  }

  private boolean says(int subject, Node predicate, int object) {
    return !quads.rows(subject, id(predicate), object).isEmpty();
  }

  private int id(Node term) {
    return quads.terms().find(term);
  }
}
