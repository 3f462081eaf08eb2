package org.ontoevolve.internal.store;

import java.util.HashSet;
import java.util.Set;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/** A graph with changes laid over it, so that a step costs its patch and not the graph. */
final class PatchedGraph {
  private HeldGraph base;
  private NetPatch changes = new NetPatch();

  PatchedGraph(Document base) {
    this(new DocumentGraph(base));
  }

  PatchedGraph(HeldGraph base) {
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
    Document whole = base.document().apply(changes.patch());
    base = new DocumentGraph(whole);
    changes = new NetPatch();
    return whole;
  }

  private boolean contains(Quad quad) {
    return changes.adds(quad) || (!changes.deletes(quad) && base.contains(NetPatch.named(quad)));
  }
}
