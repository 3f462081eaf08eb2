package org.ontoevolve.internal.shaperepair;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.shapes.ShapeSet;
import org.ontoevolve.internal.shapes.ShapeSeverity;
import org.ontoevolve.internal.shapes.ShapeValidator;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statement.ViolationConditions;
import org.ontoevolve.internal.time.Deadline;

/** Judges a graph by SHACL shapes. Results below some severity only warn. */
public final class ShapeChecker implements StatementChecker {
  private final ShapeValidator validator;
  private final Predicate<ShapeResult> counts;
  private final ShapeConditions conditions;
  private final AtomicReference<@Nullable ShapeViolations> lastCounted = new AtomicReference<>();

  public ShapeChecker(ShapeSet shapes, ShapeSeverity lowest) {
    this.validator = new ShapeValidator(shapes);
    this.counts = result -> result.severity().compareTo(lowest) >= 0;
    this.conditions = new ShapeConditions(validator, counts);
  }

  public ShapeValidator validator() {
    return validator;
  }

  /**
   * The validation result behind a reason, if a shape gave it. That may be a result of a graph
   * which the search only tried.
   */
  public static Optional<ShapeResult> resultOf(Justification reason) {
    return ShapeFinding.of(reason);
  }

  @Override
  public Set<StatementViolation> violations(StatementGraph graph, Deadline deadline) {
    return conditions.violations(graph, deadline);
  }

  @Override
  public Set<StatementViolation> warnings(StatementGraph graph, Deadline deadline) {
    return new ShapeViolations(validator.results(graph, deadline), counts.negate(), lastCounted);
  }

  @Override
  public Optional<ViolationConditions> conditions() {
    return Optional.of(conditions);
  }

  @Override
  public List<Justification> justify(
      StatementGraph graph,
      Set<StatementViolation> wanted,
      Predicate<Triple> editable,
      Deadline deadline) {
    validator.results(graph, deadline);
    return wanted.stream()
        .flatMap(violation -> validator.result(violation).stream())
        .map(result -> ShapeFinding.justify(result, graph, conditions))
        .toList();
  }
}
