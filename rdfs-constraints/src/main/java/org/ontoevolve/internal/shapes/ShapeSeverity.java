package org.ontoevolve.internal.shapes;

import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;

/** How much a result weighs, from the least to the most. */
public enum ShapeSeverity {
  INFO,
  WARNING,
  VIOLATION;

  /** The weight of a value of {@code sh:severity}. A project's own severity is a violation. */
  public static ShapeSeverity of(Node iri) {
    if (iri.equals(SHACL.Info)) {
      return INFO;
    }
    return iri.equals(SHACL.Warning) ? WARNING : VIOLATION;
  }

  public boolean isAtLeast(ShapeSeverity lowest) {
    return compareTo(lowest) >= 0;
  }
}
