package org.ontoevolve.internal.store;

import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;

/** One version's quads, in whatever form a writer holds them. They never change. */
public interface HeldGraph {
  int size();

  boolean contains(Quad quad);

  /** All the quads. Only a snapshot needs them, and asks from another thread. */
  Document document();
}
