package org.ontoevolve.internal.store;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.atlas.lib.tuple.TupleFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.store.tupletable.TupleTable;
import org.ontoevolve.internal.rdf.Patch;

/**
 * The user's quads, for the length of one transaction. TDB2 would store numbers by value, so a
 * literal is stored as the string of its N-Triples form; a graph's name gets a prefix, so that none
 * is the history's.
 */
final class StoredQuads {
  private static final String GRAPH = "urn:ontoevolve:graph:";

  private final NodeTable nodes;
  private final TupleTable triples;
  private final TupleTable quads;
  private final Map<Node, NodeId> ids = new HashMap<>();

  StoredQuads(Tdb2Database database) {
    nodes = database.triples().getNodeTable();
    triples = database.triples().getTupleTable();
    quads = database.quads().getTupleTable();
  }

  void add(Quad quad) {
    table(quad).add(row(quad, nodes::getAllocateNodeId));
  }

  /** Deletes, then adds, and returns what that really changed, which is safe to invert. */
  Patch apply(Patch patch) {
    NetPatch net = new NetPatch();
    for (Quad quad : patch.deleted()) {
      if (contains(quad)) {
        table(quad).delete(row(quad, nodes::getNodeIdForNode));
        net.delete(quad);
      }
    }
    for (Quad quad : patch.added()) {
      if (!contains(quad)) {
        add(quad);
        net.add(quad);
      }
    }
    return net.patch();
  }

  void forEach(Consumer<Quad> action) {
    Long2ObjectMap<Node> known = new Long2ObjectOpenHashMap<>();
    Function<NodeId, Node> term =
        id ->
            known.computeIfAbsent(id.getPtrLocation(), place -> unwrap(nodes.getNodeForNodeId(id)));
    triples
        .getIndex(0)
        .all()
        .forEachRemaining(
            row ->
                action.accept(
                    Quad.create(
                        Quad.defaultGraphIRI,
                        term.apply(row.get(0)),
                        term.apply(row.get(1)),
                        term.apply(row.get(2)))));
    NodeId history = nodes.getNodeIdForNode(HistoryGraph.GRAPH);
    Map<NodeId, Node> graphs = new HashMap<>();
    for (Iterator<Tuple<NodeId>> rows = quads.getIndex(0).all(); rows.hasNext(); ) {
      Tuple<NodeId> row = rows.next();
      if (!row.get(0).equals(history)) {
        Node graph =
            graphs.computeIfAbsent(
                row.get(0),
                id -> QuadText.node(nodes.getNodeForNodeId(id).getURI().substring(GRAPH.length())));
        action.accept(
            Quad.create(
                graph, term.apply(row.get(1)), term.apply(row.get(2)), term.apply(row.get(3))));
      }
    }
  }

  private boolean contains(Quad quad) {
    Tuple<NodeId> row = row(quad, nodes::getNodeIdForNode);
    return row.stream().noneMatch(NodeId::isDoesNotExist) && table(quad).find(row).hasNext();
  }

  private TupleTable table(Quad quad) {
    return QuadText.inDefaultGraph(quad) ? triples : quads;
  }

  private Tuple<NodeId> row(Quad quad, Function<Node, NodeId> lookUp) {
    NodeId subject = id(wrap(quad.getSubject()), lookUp);
    NodeId predicate = id(wrap(quad.getPredicate()), lookUp);
    NodeId object = id(wrap(quad.getObject()), lookUp);
    return QuadText.inDefaultGraph(quad)
        ? TupleFactory.create3(subject, predicate, object)
        : TupleFactory.create4(
            id(NodeFactory.createURI(GRAPH + QuadText.term(quad.getGraph())), lookUp),
            subject,
            predicate,
            object);
  }

  private NodeId id(Node stored, Function<Node, NodeId> lookUp) {
    NodeId id = ids.get(stored);
    if (id == null || NodeId.isDoesNotExist(id)) {
      id = lookUp.apply(stored);
      ids.put(stored, id);
    }
    return id;
  }

  private static Node wrap(Node term) {
    String text = QuadText.term(term);
    if (term.isURI()) {
      // TDB2 would read an IRI that begins with "_:" as a blank node.
      String iri = text.substring(1, text.length() - 1);
      return NodeFactory.createURI(iri.startsWith("_") ? "\\u005F" + iri.substring(1) : iri);
    }
    return term.isBlank()
        ? NodeFactory.createBlankNode(text.substring(2))
        : NodeFactory.createLiteralString(text);
  }

  private static Node unwrap(Node stored) {
    if (stored.isURI()) {
      return QuadText.node("<" + stored.getURI() + ">");
    }
    return QuadText.node(
        stored.isBlank() ? "_:" + stored.getBlankNodeLabel() : stored.getLiteralLexicalForm());
  }
}
