package org.ontoevolve.internal.shapes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.Path;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/**
 * Validates graphs against a set of shapes. It works only on what differs from the graph that it
 * saw last, so it serves one thread at a time. After {@link Deadline.Expired} it is still usable.
 */
public final class ShapeValidator {
  /** The results that one graph has and another has not. One whose count moved is in both. */
  public record ResultChanges(List<ShapeResult> ended, List<ShapeResult> begun) {}

  private record ValidatedGraph(StatementGraph graph, ResultTree results) {}

  private static final Comparator<@Nullable Node> VALUES =
      Comparator.nullsFirst(NodeOrder.INSTANCE);

  private final ShapeSet shapes;
  private QueryReads reads = new QueryReads();
  private @Nullable ValidatedGraph last;

  /** What {@link #changes} last started from, since a search asks about it again and again. */
  private @Nullable ValidatedGraph origin;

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
  public ResultTree results(StatementGraph graph, Deadline deadline) {
    return validate(graph, deadline).results();
  }

  /** How the results of two graphs differ, at a cost that does not grow with those they share. */
  public ResultChanges changes(StatementGraph before, StatementGraph after, Deadline deadline) {
    ValidatedGraph start =
        origin != null && origin.graph().equals(before) ? origin : validate(before, deadline);
    origin = start;
    return validate(after, deadline).results().since(start.results());
  }

  /** The result with this identity in the graph that was seen last. */
  public Optional<ShapeResult> result(StatementViolation violation) {
    List<Node> terms = violation.terms();
    if (last == null || terms.size() < 3) {
      return Optional.empty();
    }
    Node value = terms.size() > 3 ? terms.get(3) : null;
    return last.results().run(at(terms.get(0), terms.get(1), value)).stream()
        .filter(each -> each.violation().equals(violation))
        .findFirst();
  }

  /** The results of one shape on one node, whether or not that is a target. */
  public List<ShapeResult> resultsOf(
      StatementGraph graph, Shape shape, Node focus, Deadline deadline) {
    List<ShapeResult> results = new ArrayList<>();
    new ShapeEvaluator(graph, new QueryReads(), deadline)
        .collect(shapes.linked(shape), focus, results);
    results.sort(ShapeResult.ORDER);
    return results;
  }

  /** Whether a value passes a constraint of a shape that looks at the term alone. */
  public boolean passes(Shape shape, Constraint constraint, Node value) {
    for (LinkedShape.ShapeCheck check : shapes.linked(shape).checks) {
      if (check.termTest() != null && check.constraint().equals(constraint)) {
        return check.termTest().test(value);
      }
    }
    ValidationContext context = ValidationContext.create(shapes.parsed(), Graph.emptyGraph);
    constraint.validateNodeShape(context, Graph.emptyGraph, shape, value);
    return !context.hasViolation();
  }

  /** A graph as Jena reads it, without a copy. Reading it past the deadline throws. */
  public static Graph view(StatementGraph graph, Deadline deadline) {
    return new WrittenGraphView(graph, deadline);
  }

  private ValidatedGraph validate(StatementGraph graph, Deadline deadline) {
    ValidatedGraph known = last;
    if (origin != null && origin.graph().equals(graph)) {
      known = origin;
    } else if (known == null || !graph.sharesDocumentsWith(known.graph())) {
      known = validateWhole(graph, deadline);
    } else if (!known.graph().equals(graph)) {
      known = update(known, graph, deadline);
    }
    last = known;
    return known;
  }

  private ValidatedGraph validateWhole(StatementGraph graph, Deadline deadline) {
    QueryReads fresh = new QueryReads();
    ShapeEvaluator evaluator = new ShapeEvaluator(graph, fresh, deadline);
    List<ShapeResult> results = new ArrayList<>();
    for (LinkedShape shape : shapes.index().targeted) {
      for (Node focus : evaluator.targets(shape)) {
        deadline.check();
        evaluator.collect(shape, focus, results);
      }
    }
    results.sort(ShapeResult.ORDER);
    reads = fresh;
    origin = null;
    return new ValidatedGraph(graph, ResultTree.of(results));
  }

  private ValidatedGraph update(ValidatedGraph known, StatementGraph graph, Deadline deadline) {
    ShapeEvaluator after = new ShapeEvaluator(graph, reads, deadline);
    StaleResults stale =
        new StaleResults(shapes.index(), new ShapeEvaluator(known.graph(), reads, deadline), after);
    stale.find(graph.since(known.graph()), reads);
    ResultTree results = known.results();
    for (ShapeAtNode at : stale.whole()) {
      results = results.replace(at(at.focus(), at.shape().node()), ownResults(after, at, null));
    }
    for (Map.Entry<ShapeAtNode, Set<Node>> entry : stale.values().entrySet()) {
      ShapeAtNode at = entry.getKey();
      ResultTree found = ResultTree.of(ownResults(after, at, entry.getValue()));
      List<@Nullable Node> values = new ArrayList<>(entry.getValue());
      values.add(null);
      for (Node value : values) {
        ToIntFunction<ShapeResult> place = at(at.focus(), at.shape().node(), value);
        results = results.replace(place, found.run(place));
      }
    }
    return new ValidatedGraph(graph, results);
  }

  /** A shape's own results at a node, as often as they occur, for some values or for all. */
  private static List<ShapeResult> ownResults(
      ShapeEvaluator evaluator, ShapeAtNode at, @Nullable Set<Node> only) {
    // Counting the visits of a much-used value is slow, but a query runs only where it belongs.
    boolean queries =
        at.shape().checks.stream().anyMatch(check -> check.constraint() instanceof QueryConstraint);
    if (at.shape().checks.isEmpty() || (queries && evaluator.visits(at.shape(), at.focus()) == 0)) {
      return List.of();
    }
    Path path = at.shape().path();
    GraphWalker walker = evaluator.walker();
    List<ShapeResult> once = new ArrayList<>();
    OptionalInt enough = at.shape().enoughValues();
    if (only != null && path instanceof P_Link link && enough.isPresent()) {
      // The node's other values, which may be a whole catalogue's datasets, are not even listed.
      List<Node> present =
          only.stream()
              .filter(
                  value ->
                      walker.triples().contains(Triple.create(at.focus(), link.getNode(), value)))
              .toList();
      Set<Node> some = new HashSet<>(present);
      if (some.size() < enough.getAsInt()) {
        walker
            .triples()
            .anyObject(
                at.focus(), link.getNode(), it -> some.add(it) && some.size() >= enough.getAsInt());
      }
      evaluator.collectOwn(at.shape(), at.focus(), some, present, once);
    } else {
      Collection<Node> values = walker.values(at.focus(), path);
      Collection<Node> tested =
          only == null ? values : values.stream().filter(only::contains).toList();
      evaluator.collectOwn(at.shape(), at.focus(), values, tested, once);
    }
    int visits = once.isEmpty() ? 0 : evaluator.visits(at.shape(), at.focus());
    return once.stream()
        .sorted(ShapeResult.ORDER)
        .flatMap(result -> Collections.nCopies(visits, result).stream())
        .toList();
  }

  private static ToIntFunction<ShapeResult> at(Node focus, Node shape) {
    return result -> {
      int order = NodeOrder.INSTANCE.compare(result.focus(), focus);
      return order != 0 ? order : NodeOrder.INSTANCE.compare(result.shape(), shape);
    };
  }

  private static ToIntFunction<ShapeResult> at(Node focus, Node shape, @Nullable Node value) {
    ToIntFunction<ShapeResult> unit = at(focus, shape);
    return result -> {
      int order = unit.applyAsInt(result);
      return order != 0 ? order : VALUES.compare(result.value(), value);
    };
  }
}
