package org.ontoevolve.internal.shapes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;

/** Writes results as a standard {@code sh:ValidationReport}. */
public final class ShapeResultGraph {
  /** The component of the one result that tells what was not checked. */
  public static final Node UNCHECKED = NodeFactory.createURI("urn:ontoevolve:unchecked");

  private static final Map<Class<?>, Node> PATH_KINDS =
      Map.of(
          P_Inverse.class, SHACL.inversePath,
          P_ZeroOrOne.class, SHACL.zeroOrOnePath,
          P_ZeroOrMore1.class, SHACL.zeroOrMorePath,
          P_OneOrMore1.class, SHACL.oneOrMorePath);

  private final List<Quad> quads = new ArrayList<>();
  private int blankCount;
  private final Node report = newBlank();

  private ShapeResultGraph() {}

  /**
   * The report of some results. If anything is unchecked, one more result says so, and the report
   * does not conform.
   *
   * @param wording gives the message of a result whose shape has none
   */
  public static Document of(
      List<ShapeResult> results,
      List<String> unchecked,
      ShapeSet shapes,
      Function<ShapeResult, String> wording) {
    ShapeResultGraph graph = new ShapeResultGraph();
    boolean conforms = results.isEmpty() && unchecked.isEmpty();
    graph.add(graph.report, RDF.Nodes.type, SHACL.ValidationReport);
    graph.add(
        graph.report,
        SHACL.conforms,
        NodeFactory.createLiteralDT(Boolean.toString(conforms), XSDDatatype.XSDboolean));
    results.forEach(result -> graph.addResult(result, wording));
    Set<Node> described = new HashSet<>();
    results.forEach(result -> graph.describe(result.shape(), shapes.graph(), described));
    if (!unchecked.isEmpty()) {
      Node node = graph.newResult(graph.report, UNCHECKED, SHACL.Warning);
      graph.add(
          node,
          SHACL.resultMessage,
          NodeFactory.createLiteralString("Not checked: " + String.join("\n", unchecked)));
    }
    Map<String, String> names = new TreeMap<>(shapes.prefixes());
    if (!names.containsValue(SHACL.getURI())) {
      names.putIfAbsent("sh", SHACL.getURI());
    }
    return Document.of(graph.quads, names);
  }

  private void addResult(ShapeResult result, Function<ShapeResult, String> wording) {
    Node node = newResult(result.focus(), result.component(), result.severityIri());
    add(node, SHACL.sourceShape, result.shape());
    add(node, SHACL.sourceConstraint, result.sourceConstraint());
    add(node, SHACL.value, result.value());
    if (result.path() != null) {
      add(node, SHACL.resultPath, addPath(result.path()));
    }
    result.messages().forEach(message -> add(node, SHACL.resultMessage, message));
    if (result.messages().isEmpty()) {
      add(node, SHACL.resultMessage, NodeFactory.createLiteralString(wording.apply(result)));
    }
  }

  /** A blank shape means nothing outside its file, so it comes with its parameters and holders. */
  private void describe(Node shape, Graph shapes, Set<Node> described) {
    if (!shape.isBlank() || !described.add(shape)) {
      return;
    }
    shapes.stream(shape, Node.ANY, Node.ANY)
        .filter(it -> !it.getObject().isBlank())
        .forEach(it -> add(shape, it.getPredicate(), it.getObject()));
    for (Triple link : shapes.find(Node.ANY, SHACL.property, shape).toList()) {
      add(link.getSubject(), SHACL.property, shape);
      describe(link.getSubject(), shapes, described);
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

  private Node addPath(Path path) {
    if (path instanceof P_Link link) {
      return link.getNode();
    } else if (path instanceof P_Seq sequence) {
      return addList(sequence);
    }
    Node node = newBlank();
    if (path instanceof P_Alt alternatives) {
      add(node, SHACL.alternativePath, addList(alternatives));
    } else {
      add(
          node,
          Objects.requireNonNull(PATH_KINDS.get(path.getClass())),
          addPath(((P_Path1) path).getSubPath()));
    }
    return node;
  }

  /** Jena reads a list as pairs that are nested to the left. This gives the list back. */
  private Node addList(P_Path2 pairs) {
    Node list = RDF.Nodes.nil;
    Path rest = pairs;
    while (rest instanceof P_Path2 pair && pair.getClass() == pairs.getClass()) {
      list = addCell(pair.getRight(), list);
      rest = pair.getLeft();
    }
    return addCell(rest, list);
  }

  private Node addCell(Path first, Node rest) {
    Node cell = newBlank();
    add(cell, RDF.Nodes.first, addPath(first));
    add(cell, RDF.Nodes.rest, rest);
    return cell;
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
