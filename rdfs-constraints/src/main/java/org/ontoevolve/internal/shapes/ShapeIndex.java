package org.ontoevolve.internal.shapes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.engine.Target;
import org.apache.jena.shacl.engine.constraint.ClassConstraint;
import org.apache.jena.shacl.engine.constraint.ClosedConstraint;
import org.apache.jena.shacl.engine.constraint.ConstraintPairwise;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.Path;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.shapes.LinkedShape.ShapeCheck;

/** Finds the shapes that look at a predicate or a class, among those that a target leads to. */
final class ShapeIndex {
  final List<LinkedShape> targeted;
  final Map<Node, Set<LinkedShape>> byPathPredicate = new HashMap<>();
  final Map<Node, Set<LinkedShape>> byComparedPredicate = new HashMap<>();
  final Map<Node, Set<LinkedShape>> byTargetPredicate = new HashMap<>();
  final Map<Node, Set<LinkedShape>> byTargetClass = new HashMap<>();
  final Map<Node, Set<LinkedShape>> byRequiredClass = new HashMap<>();
  final Map<LinkedShape, ClosedConstraint> closed = new LinkedHashMap<>();

  /** Also fills in the shapes' links to those that use them. */
  ShapeIndex(List<LinkedShape> shapes) {
    targeted = shapes.stream().filter(shape -> !shape.targets().isEmpty()).toList();
    Set<LinkedShape> seen = new HashSet<>(targeted);
    Deque<LinkedShape> waiting = new ArrayDeque<>(targeted);
    Deque<LinkedShape> asked = new ArrayDeque<>();
    while (!waiting.isEmpty()) {
      LinkedShape shape = waiting.remove();
      add(shape);
      shape.checks.forEach(check -> asked.addAll(check.operands()));
      shape.used().stream().filter(seen::add).forEach(waiting::add);
    }
    // Whether a node conforms to a shape depends on the shape's properties too.
    while (!asked.isEmpty()) {
      LinkedShape shape = asked.remove();
      shape.properties.stream().filter(property -> property.askers.add(shape)).forEach(asked::add);
    }
  }

  private void add(LinkedShape shape) {
    shape.properties.forEach(property -> property.parents.add(shape));
    addPath(shape, shape.path());
    for (Target target : shape.targets()) {
      switch (target.getTargetType()) {
        case targetNode -> {}
        case targetSubjectsOf, targetObjectsOf -> put(byTargetPredicate, target.getObject(), shape);
        default -> put(byTargetClass, target.getObject(), shape);
      }
    }
    for (ShapeCheck check : shape.checks) {
      check.operands().forEach(operand -> operand.askers.add(shape));
      if (check.constraint() instanceof ClassConstraint type) {
        put(byRequiredClass, type.getExpectedClass(), shape);
      } else if (check.constraint() instanceof ConstraintPairwise pair) {
        put(byComparedPredicate, pair.getValue(), shape);
      } else if (check.constraint() instanceof ClosedConstraint constraint) {
        closed.put(shape, constraint);
      }
    }
  }

  private void addPath(LinkedShape shape, @Nullable Path path) {
    if (path instanceof P_Link link) {
      put(byPathPredicate, link.getNode(), shape);
    } else if (path instanceof P_Path1 single) {
      addPath(shape, single.getSubPath());
    } else if (path instanceof P_Path2 pair) {
      addPath(shape, pair.getLeft());
      addPath(shape, pair.getRight());
    }
  }

  private static void put(Map<Node, Set<LinkedShape>> index, Node key, LinkedShape shape) {
    index.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(shape);
  }

  static Set<LinkedShape> get(Map<Node, Set<LinkedShape>> index, Node key) {
    return index.getOrDefault(key, Set.of());
  }
}
