package org.ontoevolve.internal.rdf;

/** The syntaxes of a knowledge base. */
public enum Syntax {
  TURTLE("Turtle"),
  NTRIPLES("N-Triples"),
  NQUADS("N-Quads"),
  TRIG("TriG"),
  RDFXML("RDF/XML"),
  JSONLD("JSON-LD"),
  OBO("OBO"),
  FUNCTIONAL("OWL functional syntax"),
  MANCHESTER("Manchester syntax"),
  OWLXML("OWL/XML");

  private final String title;

  Syntax(String title) {
    this.title = title;
  }

  public boolean hasGraphs() {
    return this == NQUADS || this == TRIG || this == JSONLD;
  }

  /** Whether this is Turtle or one of its relatives, whose first lines can look the same. */
  public boolean isTurtleFamily() {
    return this == TURTLE || this == NTRIPLES || this == NQUADS || this == TRIG;
  }

  /** Whether this syntax writes axioms, and not triples. */
  public boolean isOwl() {
    return this == FUNCTIONAL || this == MANCHESTER || this == OWLXML;
  }

  @Override
  public String toString() {
    return title;
  }
}
