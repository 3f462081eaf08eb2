package org.ontoevolve.internal.kb;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.ontoevolve.internal.rdf.Document;

/** For each term, the rows of a document that have it as their predicate or object. */
final class MentionIndex {
  private final int[] starts;
  private final int[] rows;

  MentionIndex(Document document) {
    starts = new int[document.terms().size() + 2];
    rows = new int[document.size() * 2];
    for (int row = 0; row < document.size(); row++) {
      starts[document.predicate(row) + 2]++;
      starts[document.object(row) + 2]++;
    }
    for (int term = 2; term < starts.length; term++) {
      starts[term] += starts[term - 1];
    }
    for (int row = 0; row < document.size(); row++) {
      rows[starts[document.predicate(row) + 1]++] = row;
      rows[starts[document.object(row) + 1]++] = row;
    }
  }

  IntList rows(int term) {
    return term < 0 || term + 2 >= starts.length
        ? IntList.of()
        : new IntImmutableList(rows, starts[term], starts[term + 1] - starts[term]);
  }
}
