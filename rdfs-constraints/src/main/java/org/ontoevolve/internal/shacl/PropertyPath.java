package org.ontoevolve.internal.shacl;

import org.apache.jena.graph.Node;
import org.ontoevolve.internal.ded.DedCondition;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** A predicate, followed forward or backward. */
record PropertyPath(Node predicate, boolean inverse) {
  /** The fact that leads from a focus node to a value. */
  DedCondition step(Node focus, Node value) {
    if (predicate.equals(BuiltInTerms.TYPE)
        && !inverse
        && value.isURI()
        && !BuiltInTerms.isBuiltIn(value)) {
      return DedCondition.type(focus, value);
    }
    if (BuiltInTerms.isBuiltIn(predicate)) {
      throw new UnsupportedShape("<" + predicate.getURI() + "> is built in, and makes no links");
    }
    return inverse
        ? DedCondition.link(value, predicate, focus)
        : DedCondition.link(focus, predicate, value);
  }
}
