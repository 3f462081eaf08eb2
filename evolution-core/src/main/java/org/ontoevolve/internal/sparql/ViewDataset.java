package org.ontoevolve.internal.sparql;

import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.core.DatasetGraphBaseFind;
import org.apache.jena.sparql.core.GraphView;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.TransactionalNotSupportedMixin;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.view.QuadView;

/** A view as a read-only Jena dataset. Reading it fails once the deadline has expired. */
final class ViewDataset extends DatasetGraphBaseFind implements TransactionalNotSupportedMixin {
  private final QuadView view;
  private final Set<Node> defaults;
  private final Set<Node> named;
  private final Deadline deadline;

  ViewDataset(QuadView view, GraphSelection graphs, Deadline deadline) {
    this.view = view;
    this.defaults = new LinkedHashSet<>(graphs.defaultsOf(view));
    this.named = new LinkedHashSet<>(graphs.isChosen() ? graphs.named() : view.graphs());
    this.named.remove(Quad.defaultGraphIRI);
    this.deadline = deadline;
  }

  private Iter<Quad> findIn(Set<Node> graphs, Node subject, Node predicate, Node object) {
    deadline.check();
    if (graphs.isEmpty()) {
      return Iter.empty();
    }
    return Iter.iter(view.findIn(graphs, orAny(subject), orAny(predicate), orAny(object)));
  }

  private static Node orAny(@Nullable Node node) {
    return node == null ? Node.ANY : node;
  }

  @Override
  protected Iterator<Quad> findInDftGraph(Node subject, Node predicate, Node object) {
    Iter<Quad> quads =
        findIn(defaults, subject, predicate, object)
            .map(quad -> Quad.create(Quad.defaultGraphIRI, quad.asTriple()));
    return defaults.size() > 1 ? quads.distinct() : quads;
  }

  @Override
  protected Iterator<Quad> findInSpecificNamedGraph(
      Node graph, Node subject, Node predicate, Node object) {
    return findIn(named.contains(graph) ? Set.of(graph) : Set.of(), subject, predicate, object);
  }

  @Override
  protected Iterator<Quad> findInAnyNamedGraphs(Node subject, Node predicate, Node object) {
    return findIn(named, subject, predicate, object);
  }

  @Override
  public Graph getDefaultGraph() {
    return GraphView.createDefaultGraph(this);
  }

  @Override
  public Graph getGraph(Node name) {
    return GraphView.createNamedGraph(this, name);
  }

  @Override
  public boolean containsGraph(Node name) {
    return named.contains(name) || Quad.isDefaultGraph(name) || Quad.isUnionGraph(name);
  }

  @Override
  public Iterator<Node> listGraphNodes() {
    return Collections.unmodifiableSet(named).iterator();
  }

  @Override
  public void addGraph(Node name, Graph graph) {
    throw new UnsupportedOperationException("a view is read-only");
  }

  @Override
  public void removeGraph(Node name) {
    throw new UnsupportedOperationException("a view is read-only");
  }

  @Override
  public PrefixMap prefixes() {
    return PrefixMapFactory.emptyPrefixMap();
  }

  @Override
  public boolean supportsTransactions() {
    return false;
  }

  @Override
  public boolean supportsTransactionAbort() {
    return false;
  }
}
