package org.ontoevolve.internal.live;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.sparql.GraphSelection;
import org.ontoevolve.internal.view.QuadView;

/** What a query with a window sees: the additions as its default graph, and two named graphs. */
record WindowView(Graph added, Graph deleted, QuadView current) implements QuadView {
  private static final Node DELETED = NodeFactory.createURI("urn:ontoevolve:deleted");
  private static final Node CURRENT = NodeFactory.createURI("urn:ontoevolve:current");

  static final GraphSelection GRAPHS =
      new GraphSelection(List.of(Quad.defaultGraphIRI), List.of(DELETED, CURRENT));

  @Override
  public Iterator<Quad> find(Node subject, Node predicate, Node object) {
    return findIn(graphs(), subject, predicate, object);
  }

  /** A pattern over the window must not cost a pass over the knowledge base. */
  @Override
  public Iterator<Quad> findIn(Collection<Node> graphs, Node subject, Node predicate, Node object) {
    return Iter.iter(graphs)
        .flatMap(
            graph ->
                Iter.map(
                    triples(graph, subject, predicate, object),
                    triple -> Quad.create(graph, triple)));
  }

  private Iterator<Triple> triples(Node graph, Node subject, Node predicate, Node object) {
    if (graph.equals(CURRENT)) {
      Iter<Triple> union = Iter.iter(current.find(subject, predicate, object)).map(Quad::asTriple);
      return current.graphs().size() > 1 ? union.distinct() : union;
    }
    return (graph.equals(DELETED) ? deleted : added).find(subject, predicate, object);
  }

  @Override
  public Collection<Node> graphs() {
    return List.of(Quad.defaultGraphIRI, DELETED, CURRENT);
  }
}
