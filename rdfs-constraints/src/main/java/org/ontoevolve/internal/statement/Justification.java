package org.ontoevolve.internal.statement;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Triple;

/**
 * Why a violation holds, and so a clause for the solver: every graph that has all the premises and
 * none of the remedies whole has this violation, or a worse one.
 *
 * @param description the constraint in words, for reports
 * @param premises the main triples of a minimal set of statements, in the order of reading
 * @param remedies each set of triples that would meet the constraint's head, and that the graph
 *     lacks in part. It may have lost them to an earlier choice, or never have had them.
 * @param finding present if the checker has {@link ViolationConditions}. Those then make the
 *     clause, and the premises are only for reports.
 */
public record Justification(
    StatementViolation violation,
    String description,
    List<Triple> premises,
    List<List<Triple>> remedies,
    Optional<Finding> finding) {
  /** A checker's own account of a violation. */
  public interface Finding {
    ViolationConditions conditions();
  }

  public Justification(
      StatementViolation violation,
      String description,
      List<Triple> premises,
      List<List<Triple>> remedies) {
    this(violation, description, premises, remedies, Optional.empty());
  }

  public Justification {
    premises = List.copyOf(premises);
    remedies = List.copyOf(remedies);
  }
}
