package org.ontoevolve.internal.statement;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.time.Deadline;

/**
 * Remembers the violations of each graph for as long as that graph is in use. Every request asks
 * for those of its version first, and the checker then need not go back to it from the last result.
 */
public final class RememberingChecker implements StatementChecker {
  private final StatementChecker checker;
  private final Map<StatementGraph, Set<StatementViolation>> known = new WeakHashMap<>();

  public RememberingChecker(StatementChecker checker) {
    this.checker = checker;
  }

  @Override
  public Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
    return known.computeIfAbsent(graph, it -> snapshot(checker, it, deadline));
  }

  /** A checker's violations as a set that never changes. Those with conditions need no copy. */
  public static Set<StatementViolation> snapshot(
      StatementChecker checker, StatementGraph graph, Deadline deadline) {
    Set<StatementViolation> found = checker.violations(graph, deadline);
    return checker.conditions().isPresent() || checker instanceof RememberingChecker
        ? found
        : Collections.unmodifiableSet(new LinkedHashSet<>(found));
  }

  @Override
  public List<Justification> justify(
      StatementGraph graph,
      Set<StatementViolation> wanted,
      Predicate<Triple> editable,
      Deadline deadline) {
    return checker.justify(graph, wanted, editable, deadline);
  }

  @Override
  public Set<StatementViolation> warnings(StatementGraph graph, Deadline deadline) {
    return checker.warnings(graph, deadline);
  }

  @Override
  public Optional<ViolationConditions> conditions() {
    return checker.conditions();
  }

  @Override
  public int uncheckedAxioms(StatementGraph graph) {
    return checker.uncheckedAxioms(graph);
  }
}
