package org.ontoevolve.internal.store;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.TermDictionary;

/** A document with changes laid over it, so that a step costs its patch and not the graph. */
final class PatchedGraph {
  private Document base;
  private NetPatch changes = new NetPatch();

  PatchedGraph(Document base) {
    this.base = base;
  }

  int size() {
    return base.size() + changes.growth();
  }

  /** What deleting and then adding would really change, which is safe to invert. */
  Patch net(Patch patch) {
    NetPatch net = new NetPatch();
    for (Quad quad : patch.deleted()) {
      if (contains(quad)) {
        net.delete(quad);
      }
    }
    Set<Quad> seen = new HashSet<>();
    for (Quad quad : patch.added()) {
      if (seen.add(NetPatch.named(quad)) && (net.deletes(quad) || !contains(quad))) {
        net.add(quad);
      }
    }
    return net.patch();
  }

  /** Applies a patch if every quad of it changes something, and tells whether it did. */
  boolean applyExactly(Patch patch) {
    Patch net = net(patch);
    if (net.deleted().size() != patch.deleted().size()
        || net.added().size() != patch.added().size()) {
      return false;
    }
    changes.append(net);
    return true;
  }

  Document document() {
    base = base.apply(changes.patch());
    changes = new NetPatch();
    return base;
  }

  private boolean contains(Quad quad) {
    return changes.adds(quad) || (!changes.deletes(quad) && isInBase(NetPatch.named(quad)));
  }

  private boolean isInBase(Quad quad) {
    TermDictionary terms = base.terms();
    int subject = terms.find(quad.getSubject());
    int[] rest = {
      terms.find(quad.getPredicate()), terms.find(quad.getObject()), terms.find(quad.getGraph())
    };
    int low = base.firstRow(subject);
    int high = base.endRow(subject);
    while (low < high) {
      int row = (low + high) >>> 1;
      int order =
          Arrays.compare(new int[] {base.predicate(row), base.object(row), base.graph(row)}, rest);
      if (order == 0) {
        return true;
      } else if (order < 0) {
        low = row + 1;
      } else {
        high = row;
      }
    }
    return false;
  }
}
