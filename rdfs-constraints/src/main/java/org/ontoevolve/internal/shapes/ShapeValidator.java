package org.ontoevolve.internal.shapes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.engine.ShaclPaths;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.engine.constraint.CardinalityConstraint;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.validation.VLib;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/**
 * Validates graphs against a set of shapes. It remembers the graph that it saw last, so it serves
 * one thread at a time.
 */
public final class ShapeValidator {
  /** The results that one graph has and another has not. One whose count moved is in both. */
  public record ResultChanges(List<ShapeResult> ended, List<ShapeResult> begun) {}

  private final ShapeSet shapes;
  private List<ShapeResult> last = List.of();

  public ShapeValidator(ShapeSet shapes) {
    this.shapes = shapes;
  }

  public ShapeSet shapes() {
    return shapes;
  }

  /**
   * Every result of any severity, in {@link ShapeResult#ORDER}. The list never changes, and taking
   * it or its size costs only what the graph's difference from the last one does.
   */
  public List<ShapeResult> results(StatementGraph graph, Deadline deadline) {
    Graph data = view(graph, deadline);
    last = convert(ShaclValidator.get().validate(shapes.parsed(), data).getEntries(), data);
    return last;
  }

  /** How the results of two graphs differ, at a cost that does not grow with those they share. */
  public ResultChanges changes(StatementGraph before, StatementGraph after, Deadline deadline) {
    List<ShapeResult> old = results(before, deadline);
    List<ShapeResult> now = results(after, deadline);
    return new ResultChanges(
        old.stream().filter(each -> !now.contains(each)).toList(),
        now.stream().filter(each -> !old.contains(each)).toList());
  }

  /** The result with this identity in the graph that was seen last. */
  public Optional<ShapeResult> result(StatementViolation violation) {
    return last.stream().filter(each -> each.violation().equals(violation)).findFirst();
  }

  /** The results of one shape on one node, whether or not that is a target. */
  public List<ShapeResult> resultsOf(
      StatementGraph graph, Shape shape, Node focus, Deadline deadline) {
    Graph data = view(graph, deadline);
    ValidationContext context = ValidationContext.create(shapes.parsed(), data);
    VLib.validateShape(context, data, shape, focus);
    return convert(context.generateReport().getEntries(), data);
  }

  /** Whether a value passes a constraint of a shape that looks at the term alone. */
  public boolean passes(Shape shape, Constraint constraint, Node value) {
    ValidationContext context = ValidationContext.create(shapes.parsed(), Graph.emptyGraph);
    constraint.validateNodeShape(context, Graph.emptyGraph, shape, value);
    return !context.hasViolation();
  }

  /** A graph as Jena reads it, without a copy. Reading it past the deadline throws. */
  public static Graph view(StatementGraph graph, Deadline deadline) {
    return new WrittenGraphView(graph, deadline);
  }

  private List<ShapeResult> convert(Collection<ReportEntry> entries, Graph data) {
    List<ShapeResult> results = new ArrayList<>();
    for (ReportEntry entry : entries) {
      results.add(
          new ShapeResult(
              entry.focusNode(),
              entry.source(),
              entry.sourceConstraintComponent(),
              entry.resultPath(),
              entry.value(),
              entry.severity().level(),
              List.copyOf(shapes.parsed().getShape(entry.source()).getMessages()),
              entry.message(),
              entry.constraint() instanceof CardinalityConstraint
                  ? ShaclPaths.valueNodes(data, entry.focusNode(), entry.resultPath()).size()
                  : ShapeResult.NO_COUNT,
              entry.sourceConstraint()));
    }
    results.sort(ShapeResult.ORDER);
    return List.copyOf(results);
  }
}
