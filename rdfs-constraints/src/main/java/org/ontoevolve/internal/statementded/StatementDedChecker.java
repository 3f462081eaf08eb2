package org.ontoevolve.internal.statementded;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private record FittedPrograms(ProgramChecker constraints, ProgramChecker warnings) {}

  private final DedSet deds;
  private final PairedLinks pairing;
  private final Map<Set<PairedLinks.PairingCondition>, FittedPrograms> latest = new HashMap<>();

  /** A checker of {@link DedSet#STATEMENTS} or {@link DedSet#obo()}, with any files added. */
  public StatementDedChecker(DedSet deds) {
    this.deds = deds;
    this.pairing = new PairedLinks(deds.statementDeds());
  }

  /** A file's habits seldom change, so only the programs for the latest ones are kept. */
  private FittedPrograms programs(StatementGraph graph) {
    Set<PairedLinks.PairingCondition> holding = pairing.holdingFor(graph);
    latest.keySet().removeIf(other -> !other.equals(holding));
    return latest.computeIfAbsent(
        holding,
        unused -> {
          DedSet fitted = deds.withStatementDeds(pairing.formulas(holding));
          return new FittedPrograms(
              new ProgramChecker(new DedProgram(fitted, StatementDed.Force.CONSTRAINT)),
              new ProgramChecker(new DedProgram(fitted, StatementDed.Force.WARNING)));
        });
  }

  @Override
  public Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
    return programs(graph).constraints().violations(graph, deadline);
  }

  @Override
  public Set<StatementViolation> warnings(StatementGraph graph, Deadline deadline) {
    return programs(graph).warnings().violations(graph, deadline);
  }

  @Override
  public List<Justification> justify(
      StatementGraph graph,
      Set<StatementViolation> wanted,
      Predicate<Triple> editable,
      Deadline deadline) {
    FittedPrograms programs = programs(graph);
    return Stream.of(programs.constraints(), programs.warnings())
        .flatMap(checker -> checker.justify(graph, wanted, editable, deadline).stream())
        .toList();
  }
}
