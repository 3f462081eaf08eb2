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

  /**
   * Says that the deletions beside it empty a graph as a whole. They then delete no term from the
   * other graphs, and leave no declaration behind for the terms that only this graph had.
   */
  record EmptyGraph(Node graph) implements Edit {}

  /** Says that a class or property which loses its last use is not to get a declaration. */
  record ForgetUnusedTerms() implements Edit {}
}
