package org.ontoevolve.internal.rdf;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The namespaces and terms that the syntaxes treat specially. */
final class SyntaxVocabulary {
  static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
  static final String OWL = "http://www.w3.org/2002/07/owl#";
  static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  static final String STRING = XSD + "string";

  static final Node TYPE = NodeFactory.createURI(RDF + "type");
  static final Node FIRST = NodeFactory.createURI(RDF + "first");
  static final Node REST = NodeFactory.createURI(RDF + "rest");
  static final Node NIL = NodeFactory.createURI(RDF + "nil");
  static final Node ONTOLOGY = NodeFactory.createURI(OWL + "Ontology");

  private SyntaxVocabulary() {}
}
