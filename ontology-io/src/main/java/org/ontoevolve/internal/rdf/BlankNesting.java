package org.ontoevolve.internal.rdf;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Decides which blank nodes a writer puts inside the one triple that points at them, and which of
 * those are lists. Cycles and very deep structures are cut, and the node at the cut gets its label.
 */
final class BlankNesting {
  private static final int MAX_DEPTH = 24;
  private static final int UNUSED = -1;
  private static final int SHARED = -2;

  private final Document document;
  private final int first;
  private final int rest;

  /** For each term, the one row that has it as object; or UNUSED or SHARED. */
  private final int[] referrers;

  private final boolean[] nested;
  private final boolean[] lists;
  private final boolean[] placed;

  BlankNesting(Document document, boolean literalsInLists) {
    this.document = document;
    TermDictionary terms = document.terms();
    first = terms.find(SyntaxVocabulary.FIRST);
    rest = terms.find(SyntaxVocabulary.REST);
    referrers = new int[terms.size()];
    nested = new boolean[terms.size()];
    lists = new boolean[terms.size()];
    placed = new boolean[terms.size()];
    findReferrers();
    findLists(terms.find(SyntaxVocabulary.NIL), literalsInLists);
    cut();
  }

  boolean isNested(int id) {
    return nested[id];
  }

  /** Whether this is a blank node that nothing refers to, so that it needs no label. */
  boolean isAnonymous(int id) {
    return referrers[id] == UNUSED && document.terms().node(id).isBlank();
  }

  boolean isList(int id) {
    return nested[id] && lists[id];
  }

  IntArrayList members(int list) {
    IntArrayList members = new IntArrayList();
    for (int cell = list; lists[cell]; cell = document.object(document.firstRow(cell) + 1)) {
      members.add(document.object(document.firstRow(cell)));
    }
    return members;
  }

  private void findReferrers() {
    Arrays.fill(referrers, UNUSED);
    for (int row = 0; row < document.size(); row++) {
      int object = document.object(row);
      referrers[object] = referrers[object] == UNUSED ? row : SHARED;
      referrers[document.graph(row)] = SHARED;
    }
    for (int id = 0; id < referrers.length; id++) {
      if (referrers[id] != SHARED && document.terms().node(id).isBlank()) {
        int someRow = referrers[id] == UNUSED ? document.firstRow(id) : referrers[id];
        for (int row = document.firstRow(id); row < document.endRow(id); row++) {
          if (document.graph(row) != document.graph(someRow)) {
            referrers[id] = SHARED;
          }
        }
        nested[id] = referrers[id] >= 0;
      }
    }
  }

  /** Walks each list from its end, for as long as the cells hold nothing but first and rest. */
  private void findLists(int nil, boolean literalsInLists) {
    for (int end = 0; end < document.size(); end++) {
      int row = end;
      boolean more = document.object(end) == nil;
      while (more && document.predicate(row) == rest) {
        int cell = document.subject(row);
        more =
            nested[cell]
                && document.firstRow(cell) == row - 1
                && document.endRow(cell) == row + 1
                && document.predicate(row - 1) == first
                && (literalsInLists
                    || !document.terms().node(document.object(row - 1)).isLiteral());
        lists[cell] |= more;
        row = referrers[cell];
      }
    }
  }

  private void cut() {
    for (int id = 0; id < nested.length; id++) {
      if (!nested[id] && !placed[id] && document.firstRow(id) < document.endRow(id)) {
        place(id);
      }
    }
    for (int id = 0; id < nested.length; id++) {
      if (nested[id] && !placed[id] && !continuesList(id)) {
        nested[id] = false;
        place(id);
      }
    }
  }

  private boolean continuesList(int id) {
    return document.predicate(referrers[id]) == rest && lists[document.subject(referrers[id])];
  }

  /** Marks all that hangs from a root, and makes a new root of what lies too deep. */
  private void place(int root) {
    IntArrayList stack = IntArrayList.of(root, 0);
    while (!stack.isEmpty()) {
      int depth = stack.popInt();
      int id = stack.popInt();
      placed[id] = true;
      for (int row = document.firstRow(id); row < document.endRow(id); row++) {
        int child = document.object(row);
        if (nested[child] && !placed[child]) {
          int childDepth = continuesList(child) ? depth : depth + 1;
          nested[child] = childDepth <= MAX_DEPTH;
          stack.push(child);
          stack.push(nested[child] ? childDepth : 0);
        }
      }
    }
  }
}
