package org.ontoevolve.internal.fact;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The built-in terms. Jena's vocabulary classes would start its whole model API to name them. */
public final class BuiltInTerms {
  public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  public static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
  public static final String OWL = "http://www.w3.org/2002/07/owl#";
  public static final String XSD = "http://www.w3.org/2001/XMLSchema#";

  public static final Node TYPE = rdf("type");
  public static final Node FIRST = rdf("first");
  public static final Node REST = rdf("rest");
  public static final Node NIL = rdf("nil");
  public static final Node SUB_CLASS_OF = rdfs("subClassOf");
  public static final Node SUB_PROPERTY_OF = rdfs("subPropertyOf");
  public static final Node DOMAIN = rdfs("domain");
  public static final Node RANGE = rdfs("range");
  public static final Node THING = owl("Thing");

  private BuiltInTerms() {}

  public static Node rdf(String name) {
    return NodeFactory.createURI(RDF + name);
  }

  public static Node rdfs(String name) {
    return NodeFactory.createURI(RDFS + name);
  }

  public static Node owl(String name) {
    return NodeFactory.createURI(OWL + name);
  }

  /** Whether the term is one of rdf:, rdfs:, owl: or xsd:. */
  public static boolean isBuiltIn(Node node) {
    if (!node.isURI()) {
      return false;
    }
    String iri = node.getURI();
    return iri.startsWith("www.w3.org/", "http://".length())
        && (iri.startsWith(RDF)
            || iri.startsWith(RDFS)
            || iri.startsWith(OWL)
            || iri.startsWith(XSD));
  }
}
