package org.ontoevolve.internal.rdf;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;

/** Applies a patch to sorted terms and rows by merging, so that only what is new gets sorted. */
final class PatchMerge {
  private final TermDictionary terms = new TermDictionary();
  private final QuadRows rows;

  PatchMerge(TermDictionary oldTerms, QuadRows oldRows, Patch patch) {
    TermDictionary all = oldTerms.extend();
    QuadRows deleted = number(patch.deleted(), all);
    QuadRows added = number(patch.added(), all);
    QuadRows kept = without(oldRows, deleted.sorted(all.size()));

    boolean[] used = kept.used(all.size());
    boolean[] usedByAdded = added.used(all.size());
    for (int id = 0; id < used.length; id++) {
      used[id] |= usedByAdded[id];
    }
    used[all.find(Quad.defaultGraphIRI)] = true;

    int[] newIds = mergeTerms(all, oldTerms.size(), used);
    kept.renumber(newIds);
    added.renumber(newIds);
    rows = union(kept, added.sorted(terms.size()));
  }

  TermDictionary terms() {
    return terms;
  }

  QuadRows rows() {
    return rows;
  }

  private static QuadRows number(List<Quad> quads, TermDictionary terms) {
    QuadRows rows = new QuadRows(quads.size());
    for (Quad quad : quads) {
      rows.add(
          terms.intern(quad.getSubject()),
          terms.intern(quad.getPredicate()),
          terms.intern(quad.getObject()),
          terms.intern(DocumentBuilder.graphName(quad.getGraph())));
    }
    return rows;
  }

  private int[] mergeTerms(TermDictionary all, int oldCount, boolean[] used) {
    List<Node> fresh = new ArrayList<>();
    for (int id = oldCount; id < used.length; id++) {
      if (used[id]) {
        fresh.add(all.node(id));
      }
    }
    fresh.sort(NodeOrder.INSTANCE);
    int[] newIds = new int[used.length];
    int old = 0;
    int next = 0;
    while (old < oldCount || next < fresh.size()) {
      boolean takeOld =
          next == fresh.size()
              || (old < oldCount && NodeOrder.INSTANCE.compare(all.node(old), fresh.get(next)) < 0);
      int id = takeOld ? old++ : all.find(fresh.get(next++));
      if (used[id]) {
        newIds[id] = terms.intern(all.node(id));
      }
    }
    return newIds;
  }

  private static QuadRows without(QuadRows rows, QuadRows deleted) {
    QuadRows kept = new QuadRows(rows.size());
    int next = 0;
    for (int row = 0; row < rows.size(); row++) {
      while (next < deleted.size() && deleted.compare(next, rows, row) < 0) {
        next++;
      }
      if (next == deleted.size() || deleted.compare(next, rows, row) != 0) {
        kept.add(rows, row);
      }
    }
    return kept;
  }

  private static QuadRows union(QuadRows rows, QuadRows added) {
    QuadRows union = new QuadRows(rows.size() + added.size());
    int row = 0;
    for (int next = 0; next < added.size(); next++) {
      while (row < rows.size() && rows.compare(row, added, next) < 0) {
        union.add(rows, row++);
      }
      if (row == rows.size() || rows.compare(row, added, next) != 0) {
        union.add(added, next);
      }
    }
    while (row < rows.size()) {
      union.add(rows, row++);
    }
    return union;
  }
}
