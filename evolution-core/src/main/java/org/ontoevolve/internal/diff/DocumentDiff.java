package org.ontoevolve.internal.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Two documents with canonical blank labels, and the patch that leads from one to the other. */
public record DocumentDiff(Document before, Document after, Patch patch) {
  public static DocumentDiff of(Document before, Document after) {
    Document from = before.canonical();
    Document to = after.canonical();
    return new DocumentDiff(from, to, patch(from, to));
  }

  /** The patch from one document to another, whose blank nodes count by their labels. */
  public static Patch patch(Document from, Document to) {
    return new Patch(without(from, to), without(to, from));
  }

  /** Both documents sort their rows by the same order of terms, so one pass over each will do. */
  private static List<Quad> without(Document document, Document other) {
    int[] ids = new int[document.terms().size()];
    Arrays.setAll(ids, id -> other.terms().find(document.terms().node(id)));
    List<Quad> quads = new ArrayList<>();
    int next = 0;
    for (int row = 0; row < document.size(); row++) {
      int[] wanted = columns(document, row);
      Arrays.setAll(wanted, column -> ids[wanted[column]]);
      while (next < other.size()
          && isKnown(wanted)
          && Arrays.compare(columns(other, next), wanted) < 0) {
        next++;
      }
      if (next == other.size() || !Arrays.equals(columns(other, next), wanted)) {
        quads.add(document.quad(row));
      }
    }
    return quads;
  }

  private static int[] columns(Document document, int row) {
    return new int[] {
      document.subject(row), document.predicate(row), document.object(row), document.graph(row)
    };
  }

  private static boolean isKnown(int[] ids) {
    return ids[0] != TermDictionary.NONE
        && ids[1] != TermDictionary.NONE
        && ids[2] != TermDictionary.NONE
        && ids[3] != TermDictionary.NONE;
  }

  public boolean isEmpty() {
    return patch.deleted().isEmpty() && patch.added().isEmpty();
  }
}
