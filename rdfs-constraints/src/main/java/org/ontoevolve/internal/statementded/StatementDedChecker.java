package org.ontoevolve.internal.statementded;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.ded.StatementDed;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/**
 * Checks the constraints and warnings of {@code .ded} files on written statements. What RDF Schema
 * and the files' rules imply holds without being written. An instance whose body holds in the
 * imports alone is no fault of the user's files, and is left out.
 */
public final class StatementDedChecker implements StatementChecker {
  private final ProgramChecker constraints;
  private final ProgramChecker warnings;

  /** A checker of {@link DedSet#STATEMENTS} or {@link DedSet#obo()}, with any files added. */
  public StatementDedChecker(DedSet deds) {
    this.constraints = new ProgramChecker(new DedProgram(deds, StatementDed.Force.CONSTRAINT));
    this.warnings = new ProgramChecker(new DedProgram(deds, StatementDed.Force.WARNING));
  }

  @Override
  public Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
    return constraints.violations(graph, deadline);
  }

  @Override
  public Set<StatementViolation> warnings(StatementGraph graph, Deadline deadline) {
    return warnings.violations(graph, deadline);
  }

  @Override
  public List<Justification> justify(
      StatementGraph graph,
      Set<StatementViolation> wanted,
      Predicate<Triple> editable,
      Deadline deadline) {
    return Stream.of(constraints, warnings)
        .flatMap(checker -> checker.justify(graph, wanted, editable, deadline).stream())
        .toList();
  }
}
