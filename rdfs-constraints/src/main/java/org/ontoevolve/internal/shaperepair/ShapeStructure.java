package org.ontoevolve.internal.shaperepair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.engine.constraint.ConstraintOpN;
import org.apache.jena.shacl.engine.constraint.QualifiedValueShape;
import org.apache.jena.shacl.engine.constraint.ShNode;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.shapes.ShapeSet;

/** How the shapes of a set refer to each other, and which of them a triple can give a target. */
final class ShapeStructure {
  private final ShapeSet shapes;
  private final Map<Node, List<Shape>> parents = new HashMap<>();
  private final Map<ShapePath, List<Shape>> byPath = new HashMap<>();
  private final Map<ShapePath, List<Shape>> byLastStep = new HashMap<>();
  private final Map<Node, List<Shape>> byTarget = new HashMap<>();
  private final Map<Node, Boolean> recursive = new HashMap<>();

  ShapeStructure(ShapeSet shapes) {
    this.shapes = shapes;
    List<Shape> all = new ArrayList<>(shapes.parsed().getShapeMap().values());
    all.sort(Comparator.comparing(Shape::getShapeNode, NodeOrder.INSTANCE));
    all.removeIf(Shape::deactivated);
    for (Shape shape : all) {
      shape.getPropertyShapes().forEach(child -> note(parents, child.getShapeNode(), shape));
      shape.getTargets().forEach(target -> note(byTarget, target.getObject(), shape));
      if (shape.isPropertyShape()) {
        note(byPath, ShapePath.of(shape), shape);
        ShapePath.of(shape).lastSteps().forEach(step -> note(byLastStep, step, shape));
      }
    }
  }

  Shape shape(Node node) {
    return shapes.parsed().getShape(node);
  }

  /** The shapes that have one as their {@code sh:property}. */
  List<Shape> parents(Shape shape) {
    return parents.getOrDefault(shape.getShapeNode(), List.of());
  }

  /** The shapes with a target that names a class, a property or a node. */
  List<Shape> targetedBy(Node term) {
    return byTarget.getOrDefault(term, List.of());
  }

  /** A shape, and all others with its path. */
  List<Shape> onSamePath(Shape shape) {
    return byPath.getOrDefault(ShapePath.of(shape), List.of(shape));
  }

  /** A shape, and all others whose paths may end as its own does. */
  List<Shape> onSameLastStep(Shape shape) {
    Stream<Shape> others =
        ShapePath.of(shape)
            .lastSteps()
            .flatMap(step -> byLastStep.getOrDefault(step, List.of()).stream());
    return Stream.concat(onSamePath(shape).stream(), others).distinct().toList();
  }

  /** A shape, and the others with its path under the same parents: they judge the same values. */
  List<Shape> onSameValues(Shape shape) {
    return onSamePath(shape).stream()
        .filter(it -> it.equals(shape) || !Collections.disjoint(parents(it), parents(shape)))
        .toList();
  }

  /** The shapes that a value must not conform to, to count for a qualified count. */
  List<Shape> rivals(Shape shape, QualifiedValueShape qualified) {
    if (!qualified.qDisjoint()) {
      return List.of();
    }
    return parents(shape).stream()
        .flatMap(parent -> parent.getPropertyShapes().stream())
        .flatMap(sibling -> parameters(sibling, SHACL.qualifiedValueShape).stream())
        .filter(node -> !node.equals(qualified.getSub().getShapeNode()))
        .distinct()
        .map(this::shape)
        .filter(Objects::nonNull)
        .toList();
  }

  List<Node> parameters(Shape shape, Node parameter) {
    return G.listSP(shapes.graph(), shape.getShapeNode(), parameter).stream()
        .sorted(NodeOrder.INSTANCE)
        .toList();
  }

  /** Whether the shapes name a property only as a whole path. */
  boolean isOnlyPath(Node predicate) {
    return shapes.graph().stream(Node.ANY, Node.ANY, predicate)
        .allMatch(triple -> triple.getPredicate().equals(SHACL.path));
  }

  /** Whether a shape needs itself. A {@link ShapeSet} has none that needs its own negation. */
  boolean isRecursive(Shape shape) {
    return recursive.computeIfAbsent(shape.getShapeNode(), it -> needs(shape).contains(shape));
  }

  private static Set<Shape> needs(Shape shape) {
    Set<Shape> reached = new HashSet<>();
    for (Deque<Shape> pending = new ArrayDeque<>(List.of(shape)); !pending.isEmpty(); ) {
      usedPositively(pending.remove()).stream().filter(reached::add).forEach(pending::add);
    }
    return reached;
  }

  private static List<Shape> usedPositively(Shape shape) {
    List<Shape> used = new ArrayList<>(shape.getPropertyShapes());
    shape.getConstraints().forEach(constraint -> used.addAll(usedPositively(constraint)));
    return used;
  }

  /** The shapes by conforming to which a value may pass a constraint. */
  static List<Shape> usedPositively(Constraint constraint) {
    if (constraint instanceof ShNode node) {
      return List.of(node.getOther());
    } else if (constraint instanceof ConstraintOpN list) {
      return list.getOthers();
    }
    return constraint instanceof QualifiedValueShape it ? List.of(it.getSub()) : List.of();
  }

  private static <K> void note(Map<K, List<Shape>> index, K key, Shape shape) {
    index.computeIfAbsent(key, it -> new ArrayList<>()).add(shape);
  }
}
