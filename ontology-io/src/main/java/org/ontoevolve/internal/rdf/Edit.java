package org.ontoevolve.internal.rdf;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** One line of a change, as its author gave it. */
public sealed interface Edit {
  /** Adds a triple, to the named graph if there is one. */
  record Add(Triple triple, @Nullable Node graph) implements Edit {}

  /** Deletes a triple, from the named graph alone if there is one. */
  record Delete(Triple triple, @Nullable Node graph) implements Edit {}

  /** Deletes a term, however it is declared. */
  record DeleteTerm(Node term) implements Edit {}
}
