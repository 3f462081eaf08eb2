package org.ontoevolve.internal.benchmark.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.rdf.Document;

/** Collects the triples of an ontology whose terms are IRIs. */
public final class TripleCollector {
  private final List<Quad> quads = new ArrayList<>();

  public void declareClass(String term, String label) {
    declare(term, RDFS.Nodes.Class, label);
  }

  public void declareProperty(String term, String label) {
    declare(term, RDF.Nodes.Property, label);
  }

  public void add(String subject, Node predicate, String object) {
    add(subject, predicate, NodeFactory.createURI(object));
  }

  public Document document() {
    return Document.of(quads, Map.of());
  }

  private void declare(String term, Node kind, String label) {
    add(term, RDF.Nodes.type, kind);
    add(term, RDFS.Nodes.label, NodeFactory.createLiteralString(label));
  }

  private void add(String subject, Node predicate, Node object) {
    quads.add(Quad.create(Quad.defaultGraphIRI, NodeFactory.createURI(subject), predicate, object));
  }
}
