package org.ontoevolve.internal.history;

import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.store.HeldGraph;

/** A version's own quads as its index has them, so that a commit copies none. */
record IndexedGraph(LoadedKb loaded) implements HeldGraph {
  @Override
  public int size() {
    return loaded.kb().quads().size() - loaded.imports().quads().size();
  }

  @Override
  public boolean contains(Quad quad) {
    return loaded.kb().quads().contains(quad);
  }

  @Override
  public Document document() {
    return loaded.imports().removedFrom(loaded.kb().quads().document());
  }
}
