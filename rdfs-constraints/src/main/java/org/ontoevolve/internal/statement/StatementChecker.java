package org.ontoevolve.internal.statement;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.time.Deadline;

/**
 * Judges written statements. A checker remembers the graph that it saw last, and works only on what
 * differs from it, so it serves one thread at a time. After {@link Deadline.Expired} it is still
 * usable.
 */
public interface StatementChecker {
  /** Every violation of a graph, in a fixed order. What only warns is left out. */
  Set<StatementViolation> violations(StatementGraph graph, Deadline deadline);

  /**
   * Justifications for some of a graph's violations: one at least, and one for each root cause that
   * is quickly found. A violation that merely follows from another of them needs none.
   *
   * @param wanted some of this checker's violations of that graph
   * @param editable tells the statements that may be deleted. The fewer of them a justification
   *     has, the better it serves.
   */
  List<Justification> justify(
      StatementGraph graph,
      Set<StatementViolation> wanted,
      Predicate<Triple> editable,
      Deadline deadline);

  /** The violations of the constraints that only warn, which {@link #justify} also takes. */
  default Set<StatementViolation> warnings(StatementGraph graph, Deadline deadline) {
    return Set.of();
  }

  /** Present if this checker's violations become conditions, and not clauses over premises. */
  default Optional<ViolationConditions> conditions() {
    return Optional.empty();
  }

  /** How many of a graph's axioms this checker should judge, but cannot, or only in part. */
  default int uncheckedAxioms(StatementGraph graph) {
    return 0;
  }
}
