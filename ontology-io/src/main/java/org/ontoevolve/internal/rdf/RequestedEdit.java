package org.ontoevolve.internal.rdf;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** One line of a change, as its author gave it. */
public sealed interface RequestedEdit {
  /** Adds a triple, to the named graph if there is one. */
  record Add(Triple triple, @Nullable Node graph) implements RequestedEdit {}

  /** Deletes a triple, from the named graph alone if there is one. */
  record Delete(Triple triple, @Nullable Node graph) implements RequestedEdit {}

  /** Deletes a term, however it is declared. */
  record DeleteTerm(Node term) implements RequestedEdit {}

  /**
   * Says that the deletions beside it empty a graph as a whole. They then delete no term from the
   * other graphs, and leave no declaration behind for the terms that only this graph had.
   */
  record EmptyGraph(Node graph) implements RequestedEdit {}

  /** Says that a class or property which loses its last use is not to get a declaration. */
  record ForgetUnusedTerms() implements RequestedEdit {}

  /**
   * Says that the edits beside it make a term obsolete, or merge it into another. Under a statement
   * profile, each former child that is left without a parent is attached to its former ancestors.
   */
  record RetiredTerm(Node term) implements RequestedEdit {}

  /**
   * Says that nobody asked for the deletions beside it that take away one statement: it is another
   * term's, and goes because it mentions a retired term. Under a statement profile that is a
   * side-effect, with its level or lock. All other edits are the request.
   *
   * @param main the main triple of the statement, which the knowledge base has before the change
   */
  record LostStatement(Triple main, Node retired) implements RequestedEdit {}

  /**
   * Says that the edits beside it lead an edge to a replacement which lies below the edge's own
   * term. Under a statement profile that edge goes, and the hierarchy is not turned upside down.
   *
   * @param main the main triple of the edge, once it leads to the replacement
   */
  record CyclicRedirection(Triple main) implements RequestedEdit {}
}
