package org.ontoevolve.internal.rdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;

/** Collects quads in any order and numbers them canonically. It builds one document. */
public final class DocumentBuilder {
  static {
    // Jena's classes initialise each other in a cycle unless this comes first.
    JenaSystem.init();
  }

  private final TermDictionary terms = new TermDictionary();
  private final QuadRows rows = new QuadRows(256);
  private final int defaultGraph = terms.intern(Quad.defaultGraphIRI);

  /** The graph's name, with Jena's several names for the default graph made one. */
  static Node graphName(@Nullable Node graph) {
    return graph == null || Quad.isDefaultGraph(graph) ? Quad.defaultGraphIRI : graph;
  }

  /** A provisional id, good for {@link #add(int, int, int)}. */
  public int id(Node node) {
    return terms.intern(node);
  }

  public void add(int subject, int predicate, int object) {
    rows.add(subject, predicate, object, defaultGraph);
  }

  /** By provisional ids. The default graph must be {@link Quad#defaultGraphIRI}. */
  public void add(int subject, int predicate, int object, int graph) {
    rows.add(subject, predicate, object, graph);
  }

  public void add(Triple triple) {
    add(id(triple.getSubject()), id(triple.getPredicate()), id(triple.getObject()));
  }

  public void add(Quad quad) {
    rows.add(
        id(quad.getSubject()),
        id(quad.getPredicate()),
        id(quad.getObject()),
        id(graphName(quad.getGraph())));
  }

  public int size() {
    return rows.size();
  }

  /** Forgets the quads added since the builder had this size. */
  public void truncate(int size) {
    rows.truncate(size);
  }

  /** The document, with its blank nodes labelled as they were given. */
  public Document build(Map<String, String> prefixes, Map<String, Node> writtenLabels) {
    boolean[] used = rows.used(terms.size());
    used[defaultGraph] = true;
    List<Node> nodes = new ArrayList<>(used.length);
    for (int id = 0; id < used.length; id++) {
      if (used[id]) {
        nodes.add(terms.node(id));
      }
    }
    nodes.sort(NodeOrder.INSTANCE);
    TermDictionary sorted = new TermDictionary();
    int[] newIds = new int[used.length];
    for (Node node : nodes) {
      newIds[terms.find(node)] = sorted.intern(node);
    }
    rows.renumber(newIds);
    return new Document(sorted, rows.sorted(sorted.size()), prefixes, writtenLabels, false);
  }
}
