package org.ontoevolve.internal.shapes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.engine.Target;
import org.apache.jena.shacl.engine.constraint.ClassConstraint;
import org.apache.jena.shacl.engine.constraint.ClosedConstraint;
import org.apache.jena.shacl.engine.constraint.ConstraintPairwise;
import org.apache.jena.shacl.engine.constraint.DisjointConstraint;
import org.apache.jena.shacl.engine.constraint.EqualsConstraint;
import org.apache.jena.shacl.engine.constraint.HasValueConstraint;
import org.apache.jena.shacl.engine.constraint.LessThanConstraint;
import org.apache.jena.shacl.engine.constraint.MaxCount;
import org.apache.jena.shacl.engine.constraint.MinCount;
import org.apache.jena.shacl.engine.constraint.QualifiedValueShape;
import org.apache.jena.shacl.engine.constraint.ShNot;
import org.apache.jena.shacl.engine.constraint.ShOr;
import org.apache.jena.shacl.engine.constraint.ShXone;
import org.apache.jena.shacl.engine.constraint.UniqueLangConstraint;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.shapes.LinkedShape.ShapeCheck;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.time.Deadline;

/** Finds the results of shapes in one graph, as SHACL defines each component. */
final class ShapeEvaluator {
  private final GraphWalker walker;
  private final WrittenGraphView view;
  private final QueryReads reads;
  private final ConformanceSolver conformance = new ConformanceSolver(this::meetsAll);

  ShapeEvaluator(StatementGraph graph, QueryReads reads, Deadline deadline) {
    this.walker = new GraphWalker(graph.triples(), deadline);
    this.view = new WrittenGraphView(graph, deadline);
    this.reads = reads;
  }

  GraphWalker walker() {
    return walker;
  }

  /** A shape's targets, each once. */
  Collection<Node> targets(LinkedShape shape) {
    Set<Node> targets = new LinkedHashSet<>();
    for (Target target : shape.targets()) {
      Node term = target.getObject();
      switch (target.getTargetType()) {
        case targetNode -> targets.add(term);
        case targetSubjectsOf ->
            view.withPredicate(term).forEach(each -> targets.add(each.getSubject()));
        case targetObjectsOf ->
            view.withPredicate(term).forEach(each -> targets.add(each.getObject()));
        default -> targets.addAll(walker.instances(term));
      }
    }
    return targets;
  }

  boolean isTarget(LinkedShape shape, Node node) {
    return shape.targets().stream().anyMatch(target -> selects(target, node));
  }

  private boolean selects(Target target, Node node) {
    Node term = target.getObject();
    return switch (target.getTargetType()) {
      case targetNode -> term.equals(node);
      case targetSubjectsOf -> !walker.triples().objects(node, term).isEmpty();
      case targetObjectsOf -> walker.triples().anySubject(term, node, subject -> true);
      default -> walker.isInstance(node, term);
    };
  }

  /** How often a full validation comes to a shape at a node, and so repeats its results. */
  int visits(LinkedShape shape, Node focus) {
    walker.deadline().check();
    int visits = isTarget(shape, focus) ? 1 : 0;
    for (LinkedShape parent : shape.parents) {
      for (Node holder : walker.holders(focus, parent.path())) {
        visits += visits(parent, holder);
      }
    }
    return visits;
  }

  /** Adds the results of a shape and of its properties. */
  void collect(LinkedShape shape, Node focus, List<ShapeResult> results) {
    Collection<Node> values = walker.values(focus, shape.path());
    collectOwn(shape, focus, values, values, results);
    if (!shape.properties.isEmpty()) {
      for (Node value : values) {
        walker.deadline().check();
        shape.properties.forEach(property -> collect(property, value, results));
      }
    }
  }

  /**
   * Adds the results of a shape's own constraints.
   *
   * @param tested the values to put to the constraints that judge one value at a time
   */
  void collectOwn(
      LinkedShape shape,
      Node focus,
      Collection<Node> values,
      Collection<Node> tested,
      List<ShapeResult> results) {
    for (ShapeCheck check : shape.checks) {
      if (!check.judgesEachValue()) {
        checkTogether(new ShapeAtNode(shape, focus), check, values, results);
        continue;
      }
      for (Node value : tested) {
        if (!passes(check, value)) {
          results.add(result(new ShapeAtNode(shape, focus), check, shape.path(), value));
        }
      }
    }
  }

  boolean conforms(LinkedShape shape, Node focus) {
    return conformance.conforms(new ShapeAtNode(shape, focus));
  }

  private boolean meetsAll(ShapeAtNode at) {
    walker.deadline().check();
    Collection<Node> values = walker.values(at.focus(), at.shape().path());
    List<ShapeResult> results = new ArrayList<>(0);
    collectOwn(at.shape(), at.focus(), values, values, results);
    return results.isEmpty()
        && at.shape().properties.stream()
            .allMatch(property -> values.stream().allMatch(value -> conforms(property, value)));
  }

  private boolean passes(ShapeCheck check, Node value) {
    Constraint constraint = check.constraint();
    if (constraint instanceof BoundedPattern) {
      walker.deadline().check();
    }
    if (check.termTest() != null) {
      return check.termTest().test(value);
    } else if (constraint instanceof ClassConstraint type) {
      return walker.isInstance(value, type.getExpectedClass());
    }
    int fitting = 0;
    for (LinkedShape operand : check.operands()) {
      fitting += conforms(operand, value) ? 1 : 0;
      if (fitting > 0 && constraint instanceof ShOr) {
        return true;
      }
    }
    if (constraint instanceof ShOr || constraint instanceof ShXone) {
      return fitting == 1;
    }
    return fitting == (constraint instanceof ShNot ? 0 : check.operands().size());
  }

  private void checkTogether(
      ShapeAtNode at, ShapeCheck check, Collection<Node> values, List<ShapeResult> results) {
    Constraint constraint = check.constraint();
    int count = values.size();
    if (constraint instanceof MinCount min) {
      if (count < min.getMinCount()) {
        results.add(valueless(at, SHACL.MinCountConstraintComponent, "", count));
      }
    } else if (constraint instanceof MaxCount max) {
      if (count > max.getMaxCount()) {
        results.add(valueless(at, SHACL.MaxCountConstraintComponent, "", count));
      }
    } else if (constraint instanceof QualifiedValueShape qualified) {
      int fit = (int) values.stream().filter(value -> qualifies(check, value)).count();
      if (fit < qualified.qMin()) {
        results.add(valueless(at, SHACL.QualifiedMinCountConstraintComponent, "", fit));
      }
      if (qualified.qMax() >= 0 && fit > qualified.qMax()) {
        results.add(valueless(at, SHACL.QualifiedMaxCountConstraintComponent, "", fit));
      }
    } else if (constraint instanceof HasValueConstraint has) {
      if (!values.contains(has.getValue())) {
        results.add(result(at, check, at.shape().path(), null));
      }
    } else if (constraint instanceof UniqueLangConstraint) {
      repeatedLanguages(values)
          .forEach(
              (tag, times) -> results.add(valueless(at, constraint.getComponent(), tag, times)));
    } else if (constraint instanceof ConstraintPairwise pair) {
      List<Node> others = walker.triples().objects(at.focus(), pair.getValue());
      mismatches(pair, values, others)
          .forEach(value -> results.add(result(at, check, at.shape().path(), value)));
    } else if (constraint instanceof ClosedConstraint closed) {
      values.stream()
          .flatMap(value -> walker.triples().about(value).stream())
          .filter(triple -> !allows(closed, triple.getPredicate()))
          .forEach(
              each ->
                  results.add(
                      result(
                          at, check, PathFactory.pathLink(each.getPredicate()), each.getObject())));
    } else {
      Graph data = reads.recording(view, at);
      results.addAll(
          ((QueryConstraint) constraint)
              .results(at.shape(), at.focus(), values, data, walker.deadline()));
    }
  }

  static boolean allows(ClosedConstraint closed, Node predicate) {
    return closed.getExpected().contains(predicate)
        || closed.getIgnoredProperties().contains(predicate);
  }

  private boolean qualifies(ShapeCheck check, Node value) {
    return conforms(check.operands().get(0), value)
        && check.operands().stream().skip(1).noneMatch(sibling -> conforms(sibling, value));
  }

  private static Map<String, Integer> repeatedLanguages(Collection<Node> values) {
    Map<String, Integer> times = new HashMap<>();
    values.stream()
        .filter(Node::isLiteral)
        .map(value -> value.getLiteralLanguage().toLowerCase(Locale.ROOT))
        .forEach(tag -> times.merge(tag, 1, Integer::sum));
    times.entrySet().removeIf(entry -> entry.getKey().isEmpty() || entry.getValue() == 1);
    return times;
  }

  private Stream<Node> mismatches(
      ConstraintPairwise pair, Collection<Node> values, List<Node> others) {
    if (pair instanceof DisjointConstraint) {
      return values.stream().filter(new HashSet<>(others)::contains);
    } else if (pair instanceof EqualsConstraint) {
      return Stream.concat(
          values.stream().filter(Predicate.not(new HashSet<>(others)::contains)),
          others.stream().filter(Predicate.not(new HashSet<>(values)::contains)));
    }
    boolean orEqual = !(pair instanceof LessThanConstraint);
    return values.stream()
        .flatMap(
            value -> {
              walker.deadline().check();
              return others.stream()
                  .filter(other -> !TermTests.isLess(value, other, orEqual))
                  .map(other -> value);
            });
  }

  private static ShapeResult result(
      ShapeAtNode at, ShapeCheck check, @Nullable Path path, @Nullable Node value) {
    LinkedShape shape = at.shape();
    return new ShapeResult(
        at.focus(),
        shape.node(),
        check.constraint().getComponent(),
        path,
        value,
        shape.severity(),
        shape.messages(),
        "",
        ShapeResult.NO_COUNT,
        null);
  }

  private static ShapeResult valueless(ShapeAtNode at, Node component, String language, int count) {
    LinkedShape shape = at.shape();
    return new ShapeResult(
        at.focus(),
        shape.node(),
        component,
        shape.path(),
        null,
        shape.severity(),
        shape.messages(),
        language,
        count,
        null);
  }
}
