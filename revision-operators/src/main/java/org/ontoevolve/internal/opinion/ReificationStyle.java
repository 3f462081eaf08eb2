package org.ontoevolve.internal.opinion;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdf;

import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlTerms;

/** The two ways in which RDF names a triple, so that an opinion can be attached to it. */
@SuppressWarnings("ImmutableEnumChecker") // Nodes are immutable, though not annotated so.
enum ReificationStyle {
  AXIOM(
      owl("Axiom"),
      OwlTerms.ANNOTATED_SOURCE,
      OwlTerms.ANNOTATED_PROPERTY,
      OwlTerms.ANNOTATED_TARGET),
  STATEMENT(rdf("Statement"), rdf("subject"), rdf("predicate"), rdf("object"));

  /** The namespace in which degrees are written, unless a file has its own. */
  static final String NAMESPACE = "urn:ontoevolve:opinion:";

  final Node type;
  final Node subject;
  final Node predicate;
  final Node object;

  ReificationStyle(Node type, Node subject, Node predicate, Node object) {
    this.type = type;
    this.subject = subject;
    this.predicate = predicate;
    this.object = object;
  }

  /** The degree that a property gives: its local name tells, in whatever namespace. */
  static @Nullable OpinionDegree degree(Node property) {
    String name = TermNames.localName(property.getURI());
    for (OpinionDegree degree : OpinionDegree.values()) {
      if (name.equalsIgnoreCase(degree.name()) || name.equalsIgnoreCase("has" + degree.name())) {
        return degree;
      }
    }
    return null;
  }
}
