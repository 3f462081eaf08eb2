package org.ontoevolve.internal.shapes;

import java.util.List;
import java.util.Map;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;

/** Shapes and graphs from Turtle without its prefixes. */
final class ShapeFixtures {
  static final String EXAMPLE = "http://example.org/";

  /** On one line, so that a text's first line stays the first. */
  static final String PREFIXES =
      "PREFIX : <%s> PREFIX sh: <%s> PREFIX rdf: <%s> PREFIX rdfs: <%s> PREFIX owl: <%s> PREFIX xsd: <%s#> "
          .formatted(EXAMPLE, SHACL.getURI(), RDF.uri, RDFS.uri, OWL.NS, XSDDatatype.XSD);

  private ShapeFixtures() {}

  static Node term(String name) {
    return NodeFactory.createURI(EXAMPLE + name);
  }

  static ShapeSet shapes(String turtle) {
    return ShapeSet.parse(PREFIXES + turtle, "shapes.ttl");
  }

  static Document document(String turtle) {
    return RdfReader.parse(PREFIXES + turtle, "data.ttl", warning -> {});
  }

  static StatementGraph graphOf(Document document) {
    return StatementGraph.of(document, Document.of(List.of(), Map.of()));
  }

  static List<Triple> triples(String turtle) {
    return graphOf(document(turtle)).stream().toList();
  }

  static Graph jenaGraph(Document document) {
    return jenaGraph(graphOf(document));
  }

  static Graph jenaGraph(StatementGraph graph) {
    Graph copy = GraphMemFactory.createDefaultGraphSameTerm();
    graph.stream().forEach(copy::add);
    return copy;
  }

  static List<ShapeResult> results(String shapes, String data) {
    return new ShapeValidator(shapes(shapes)).results(graphOf(document(data)), Deadline.none());
  }
}
