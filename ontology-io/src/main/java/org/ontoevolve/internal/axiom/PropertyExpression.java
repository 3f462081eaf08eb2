package org.ontoevolve.internal.axiom;

import org.apache.jena.graph.Node;

/** A property of any kind, or the inverse of one. */
public sealed interface PropertyExpression extends OwlExpression
    permits PropertyExpression.NamedProperty,
        PropertyExpression.InverseProperty,
        OwlExpression.Unreadable {
  record NamedProperty(Node iri) implements PropertyExpression {}

  record InverseProperty(Node iri) implements PropertyExpression {}
}
