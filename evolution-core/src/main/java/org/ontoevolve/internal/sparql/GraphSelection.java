package org.ontoevolve.internal.sparql;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.sandbox.SparqlText;
import org.ontoevolve.internal.view.QuadView;

/**
 * The graphs that a request chooses, as FROM and FROM NAMED do. Choosing none leaves every named
 * graph visible.
 *
 * @param separate whether the default graph is then the unnamed one, and not the union of all
 */
public record GraphSelection(List<Node> defaults, List<Node> named, boolean separate) {
  /** No choice. */
  public static final GraphSelection ALL = new GraphSelection(List.of(), List.of());

  /** A choice that, if it is empty, leaves the union as the default graph. */
  public GraphSelection(List<Node> defaults, List<Node> named) {
    this(defaults, named, false);
  }

  /** The graphs with these IRIs. */
  public static GraphSelection of(List<String> defaults, List<String> named) {
    return new GraphSelection(
        defaults.stream().map(NodeFactory::createURI).toList(),
        named.stream().map(NodeFactory::createURI).toList());
  }

  /** The same choice, with the unnamed graph or else the union as the default graph. */
  public GraphSelection withSeparate(boolean separate) {
    return new GraphSelection(defaults, named, separate);
  }

  /** The graphs that together are the default graph. */
  Collection<Node> defaultsOf(QuadView view) {
    if (isChosen()) {
      return defaults;
    }
    return separate ? List.of(Quad.defaultGraphIRI) : view.graphs();
  }

  boolean isChosen() {
    return !defaults.isEmpty() || !named.isEmpty();
  }

  /** Refuses a name that is no graph of the view, which other processors would fetch. */
  void check(QuadView view, SparqlText text) {
    Collection<Node> known = view.graphs();
    for (Node graph : Stream.concat(defaults.stream(), named.stream()).toList()) {
      if (!known.contains(graph) && !Quad.isDefaultGraph(graph)) {
        throw text.fault(
            text.lineOf(graph.getURI()),
            NTriples.term(graph)
                + " is no graph of the knowledge base, and graphs are never fetched");
      }
    }
  }
}
