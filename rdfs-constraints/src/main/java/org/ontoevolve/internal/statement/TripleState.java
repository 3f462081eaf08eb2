package org.ontoevolve.internal.statement;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.formula.Formula;

/**
 * An atom of a condition: what is true of one triple once the side-effects are made.
 *
 * @param target the node that the triple makes a target, if that is what is asked
 */
public record TripleState(Triple triple, @Nullable Node target) {
  /** The result has the triple. */
  public static Formula<TripleState> present(Triple triple) {
    return Formula.of(new TripleState(triple, null));
  }

  /**
   * A triple of the start still makes a node a target. Deleting it does not end that, unless the
   * edit is an escape, or replaces or removes the node itself.
   */
  public static Formula<TripleState> targeting(Triple triple, Node target) {
    return Formula.of(new TripleState(triple, target));
  }
}
