package org.ontoevolve.internal.el;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * What a change does to inference. Classes that are unsatisfiable on either side are left out.
 *
 * @param ancestors by relation, losses before gains, then those with the most terms first
 * @param redundantEdges the main triples of the written edges that were needed before, and now
 *     follow from the other statements
 */
public record InferenceChange(List<AncestorChange> ancestors, List<Triple> redundantEdges) {
  public static final InferenceChange NONE = new InferenceChange(List.of(), List.of());

  /** How a term lies below an ancestor. */
  public enum AncestorRelation {
    IS_A,
    PART_OF,
    BROADER
  }

  /** Some terms, in their order, all gain or all lose one ancestor. */
  public record AncestorChange(
      AncestorRelation relation, boolean gained, Node ancestor, List<Node> terms) {}

  public boolean isEmpty() {
    return ancestors.isEmpty() && redundantEdges.isEmpty();
  }
}
