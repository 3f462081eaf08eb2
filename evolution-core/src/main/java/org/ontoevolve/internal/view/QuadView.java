package org.ontoevolve.internal.view;

import java.util.Collection;
import java.util.Iterator;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.kb.Kb;

/** Quads by pattern. Terms match as terms, never by value, and {@link Node#ANY} matches all. */
public interface QuadView {
  /** The matching quads of every graph; the unnamed one is {@link Quad#defaultGraphIRI}. */
  Iterator<Quad> find(Node subject, Node predicate, Node object);

  /** The matching quads of some graphs. */
  default Iterator<Quad> findIn(
      Collection<Node> graphs, Node subject, Node predicate, Node object) {
    return Iter.filter(find(subject, predicate, object), quad -> graphs.contains(quad.getGraph()));
  }

  /** The graphs that may hold quads, the unnamed one too. */
  Collection<Node> graphs();

  /** The written triples. */
  static QuadView written(Kb kb) {
    return new WrittenView(kb.quads());
  }

  /** The written triples and, in the unnamed graph, the facts that are only implied. */
  static QuadView implied(Kb kb) {
    return new ImpliedView(kb);
  }
}
