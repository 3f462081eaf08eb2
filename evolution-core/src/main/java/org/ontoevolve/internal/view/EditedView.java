package org.ontoevolve.internal.view;

import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.RequestedEdit;

/**
 * A view after some edits, taken literally and without side-effects. This is what a step of a
 * change sees of the steps before it.
 */
public final class EditedView implements QuadView {
  private final Kb kb;
  private final QuadView base;
  private final Set<Quad> removed = new HashSet<>();
  private final Map<Node, Graph> added = new LinkedHashMap<>();

  private final Set<Node> dropped = new HashSet<>();

  /** A view of a knowledge base, after the edits given. */
  public EditedView(Kb kb, QuadView base, List<RequestedEdit> edits) {
    this.kb = kb;
    this.base = base;
    edits.forEach(this::apply);
  }

  /** Makes one more edit. No iterator of this view may be in use. */
  public void apply(RequestedEdit edit) {
    if (edit instanceof RequestedEdit.Add add) {
      add(add.triple(), add.graph());
    } else if (edit instanceof RequestedEdit.Delete delete) {
      Node graph = delete.graph();
      Iter.toList(holding(this, delete.triple())).stream()
          .filter(quad -> graph == null || quad.getGraph().equals(graph))
          .forEach(this::remove);
    } else if (edit instanceof RequestedEdit.DeleteTerm delete) {
      Iter.toList(find(delete.term(), Node.ANY, Node.ANY)).forEach(this::remove);
      Iter.toList(find(Node.ANY, delete.term(), Node.ANY)).forEach(this::remove);
      Iter.toList(find(Node.ANY, Node.ANY, delete.term())).forEach(this::remove);
    }
  }

  private void add(Triple triple, @Nullable Node graph) {
    List<Quad> before = Iter.toList(holding(base, triple));
    if (graph != null) {
      put(Quad.create(graph, triple), before);
    } else if (!before.isEmpty()) {
      before.forEach(removed::remove);
    } else if (!holding(this, triple).hasNext()) {
      put(Quad.create(kb.conventions().graphFor(triple.getSubject()), triple), before);
    }
  }

  private void put(Quad quad, List<Quad> inBase) {
    if (inBase.contains(quad)) {
      removed.remove(quad);
    } else {
      additionsTo(quad.getGraph()).add(quad.asTriple());
    }
    dropped.remove(quad.getGraph());
  }

  private Graph additionsTo(Node graph) {
    return added.computeIfAbsent(graph, name -> GraphMemFactory.createDefaultGraphSameTerm());
  }

  /** Makes a graph exist in this view, even while it is empty. */
  public void createGraph(Node name) {
    added.putIfAbsent(name, GraphMemFactory.createDefaultGraphSameTerm());
    dropped.remove(name);
  }

  /** Ends a graph's existence until it is created or written to. Its quads go by edits. */
  public void dropGraph(Node name) {
    dropped.add(name);
  }

  /** Whether a graph exists. One that has merely lost its quads does. */
  public boolean hasGraph(Node name) {
    return !dropped.contains(name) && graphs().contains(name);
  }

  private void remove(Quad quad) {
    Graph graph = added.get(quad.getGraph());
    if (graph != null && graph.contains(quad.asTriple())) {
      graph.delete(quad.asTriple());
    } else {
      removed.add(quad);
    }
  }

  private static Iterator<Quad> holding(QuadView view, Triple triple) {
    return view.find(triple.getSubject(), triple.getPredicate(), triple.getObject());
  }

  /** Whether any quad has the term as its subject, predicate or object. */
  public boolean mentions(Node term) {
    return find(term, Node.ANY, Node.ANY).hasNext()
        || find(Node.ANY, Node.ANY, term).hasNext()
        || find(Node.ANY, term, Node.ANY).hasNext();
  }

  @Override
  public Iterator<Quad> find(Node subject, Node predicate, Node object) {
    return Iter.concat(
        Iter.filter(base.find(subject, predicate, object), quad -> !removed.contains(quad)),
        Iter.iter(added.entrySet())
            .flatMap(
                graph ->
                    graph
                        .getValue()
                        .find(subject, predicate, object)
                        .mapWith(triple -> Quad.create(graph.getKey(), triple))));
  }

  @Override
  public Collection<Node> graphs() {
    Set<Node> graphs = new LinkedHashSet<>(base.graphs());
    graphs.addAll(added.keySet());
    return graphs;
  }
}
