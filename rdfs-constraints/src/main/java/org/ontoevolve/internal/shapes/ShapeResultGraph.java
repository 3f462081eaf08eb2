package org.ontoevolve.internal.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.engine.ShaclPaths;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;

/** Writes results as a standard {@code sh:ValidationReport}. */
public final class ShapeResultGraph {
  /** The component of the one result that tells what was not checked. */
  public static final Node UNCHECKED = NodeFactory.createURI("urn:ontoevolve:unchecked");

  private final List<Quad> quads = new ArrayList<>();
  private int blankCount;
  private final Node report = newBlank();

  private ShapeResultGraph() {}

  /**
   * The report of some results. If anything is unchecked, one more result says so, and the report
   * does not conform.
   */
  public static Document of(
      List<ShapeResult> results, List<String> unchecked, Map<String, String> prefixes) {
    ShapeResultGraph graph = new ShapeResultGraph();
    boolean conforms = results.isEmpty() && unchecked.isEmpty();
    graph.add(graph.report, RDF.Nodes.type, SHACL.ValidationReport);
    graph.add(
        graph.report,
        SHACL.conforms,
        NodeFactory.createLiteralDT(Boolean.toString(conforms), XSDDatatype.XSDboolean));
    results.forEach(graph::addResult);
    if (!unchecked.isEmpty()) {
      Node node = graph.newResult(graph.report, UNCHECKED, SHACL.Warning);
      graph.add(
          node,
          SHACL.resultMessage,
          NodeFactory.createLiteralString("Not checked: " + String.join("\n", unchecked)));
    }
    Map<String, String> names = new TreeMap<>(prefixes);
    if (!names.containsValue(SHACL.getURI())) {
      names.putIfAbsent("sh", SHACL.getURI());
    }
    return Document.of(graph.quads, names);
  }

  private void addResult(ShapeResult result) {
    Node node = newResult(result.focus(), result.component(), result.severityIri());
    add(node, SHACL.sourceShape, result.shape());
    add(node, SHACL.sourceConstraint, result.sourceConstraint());
    add(node, SHACL.value, result.value());
    if (result.path() != null) {
      add(node, SHACL.resultPath, addPath(result.path()));
    }
    result.messages().forEach(message -> add(node, SHACL.resultMessage, message));
    if (result.messages().isEmpty()) {
      add(node, SHACL.resultMessage, NodeFactory.createLiteralString(result.fallbackMessage()));
    }
  }

  private Node newResult(Node focus, Node component, Node severity) {
    Node node = newBlank();
    add(report, SHACL.result, node);
    add(node, RDF.Nodes.type, SHACL.ValidationResult);
    add(node, SHACL.focusNode, focus);
    add(node, SHACL.sourceConstraintComponent, component);
    add(node, SHACL.resultSeverity, severity);
    return node;
  }

  /** Jena labels a path's blank nodes at random, so they are labelled again. */
  private Node addPath(Path path) {
    List<Triple> triples = new ArrayList<>();
    Node root = ShaclPaths.pathToRDF(triples::add, path);
    Map<Node, Node> labels = new HashMap<>();
    for (Triple triple : triples) {
      add(
          relabel(triple.getSubject(), labels),
          triple.getPredicate(),
          relabel(triple.getObject(), labels));
    }
    return relabel(root, labels);
  }

  private Node relabel(Node node, Map<Node, Node> labels) {
    return node.isBlank() ? labels.computeIfAbsent(node, unused -> newBlank()) : node;
  }

  private Node newBlank() {
    // Of one length, so that the order of the labels is that of the results.
    return NodeFactory.createBlankNode("report" + (1_000_000_000L + blankCount++));
  }

  private void add(Node subject, Node predicate, @Nullable Node object) {
    if (object != null) {
      quads.add(Quad.create(Quad.defaultGraphIRI, subject, predicate, object));
    }
  }
}
