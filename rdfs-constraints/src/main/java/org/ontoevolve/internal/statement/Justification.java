package org.ontoevolve.internal.statement;

import java.util.List;
import org.apache.jena.graph.Triple;

/**
 * Why a violation holds, and so a clause for the solver: every graph that has all the premises and
 * none of the remedies whole has this violation, or a worse one.
 *
 * @param description the constraint in words, for reports
 * @param premises the main triples of a minimal set of statements, in the order of reading
 * @param remedies each set of triples that would meet the constraint's head, and that the graph
 *     lacks in part. It may have lost them to an earlier choice, or never have had them.
 */
public record Justification(
    StatementViolation violation,
    String description,
    List<Triple> premises,
    List<List<Triple>> remedies) {
  public Justification {
    premises = List.copyOf(premises);
    remedies = List.copyOf(remedies);
  }
}
