package org.ontoevolve.internal.axiom;

import org.apache.jena.graph.Node;

/** A class expression, a data range or a property expression. Equal structures are equal values. */
public sealed interface OwlExpression permits ValueRange, PropertyExpression {
  /** What stands where an expression should, but is incomplete, cyclic, or too deep or large. */
  record Unreadable(Node node) implements ClassExpression, DataRange, PropertyExpression {}
}
