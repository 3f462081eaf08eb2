package org.ontoevolve.internal.shapes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.engine.constraint.ConstraintOp1;
import org.apache.jena.shacl.engine.constraint.ConstraintOpN;
import org.apache.jena.shacl.engine.constraint.ConstraintTerm;
import org.apache.jena.shacl.engine.constraint.QualifiedValueShape;
import org.apache.jena.shacl.engine.constraint.ShNot;
import org.apache.jena.shacl.engine.constraint.ShXone;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.shapes.LinkedShape.ShapeCheck;
import org.ontoevolve.internal.statementded.StrongComponents;

/**
 * Links parsed shapes, and settles what recursion means, which SHACL leaves open. A shape may use
 * itself where a value that conforms can only help. Any other cycle is cut, and left unchecked.
 */
final class ShapeLinker {
  private static final int MAX_DEPTH = 100;

  private final ShapesGraph graph;
  private final Map<Node, LinkedShape> byNode = new TreeMap<>(NodeOrder.INSTANCE);
  private final List<LinkedShape> all;
  private final Map<LinkedShape, Integer> numbers = new HashMap<>();

  private ShapeLinker(ShapesGraph graph, Shapes parsed) {
    this.graph = graph;
    parsed.getShapeMap().forEach((node, shape) -> byNode.put(node, new LinkedShape(shape)));
    all = List.copyOf(byNode.values());
    all.forEach(shape -> numbers.put(shape, numbers.size()));
  }

  /** All shapes, in a fixed order. What is cut is taken out of Jena's model too. */
  static List<LinkedShape> link(ShapesGraph graph, Shapes parsed) {
    ShapeLinker linker = new ShapeLinker(graph, parsed);
    ValidationContext context = ValidationContext.create(parsed, Graph.emptyGraph);
    linker.all.forEach(shape -> linker.addChecks(shape, context));
    linker.groups(shape -> shape.properties).forEach(linker::cutNesting);
    linker.groups(LinkedShape::used).forEach(linker::cutNegation);
    linker.checkDepth(shape -> shape.properties);
    linker.checkDepth(LinkedShape::used);
    linker.numberCycles();
    return linker.all;
  }

  private LinkedShape linked(Node node) {
    return Objects.requireNonNull(byNode.get(node));
  }

  private void addChecks(LinkedShape shape, ValidationContext context) {
    if (shape.parsed().deactivated()) {
      return;
    }
    shape
        .parsed()
        .getPropertyShapes()
        .forEach(each -> shape.properties.add(linked(each.getShapeNode())));
    for (Constraint constraint : shape.parsed().getConstraints()) {
      shape.checks.add(
          new ShapeCheck(
              constraint,
              operands(shape, constraint).map(this::linked).toList(),
              constraint instanceof ConstraintTerm term ? TermTests.of(term, context) : null));
    }
  }

  private Stream<Node> operands(LinkedShape shape, Constraint constraint) {
    if (constraint instanceof ConstraintOp1 single) {
      return Stream.of(single.getOther().getShapeNode());
    } else if (constraint instanceof ConstraintOpN list) {
      return list.getOthers().stream().map(Shape::getShapeNode);
    } else if (constraint instanceof QualifiedValueShape qualified) {
      Stream<Node> siblings =
          graph.subjects(SHACL.property, shape.node()).stream()
              .filter(parent -> qualified.qDisjoint() && byNode.containsKey(parent))
              .flatMap(parent -> graph.objects(parent, SHACL.property).stream())
              .flatMap(sibling -> graph.objects(sibling, SHACL.qualifiedValueShape).stream());
      return Stream.concat(Stream.of(qualified.getSub().getShapeNode()), siblings).distinct();
    }
    return Stream.empty();
  }

  /** The groups of shapes that all reach each other, each after those that it reaches. */
  private List<Set<LinkedShape>> groups(Function<LinkedShape, List<LinkedShape>> links) {
    return StrongComponents.from(
            IntStream.range(0, all.size()).boxed().toList(),
            number -> links.apply(all.get(number)).stream().map(numbers::get).toList())
        .stream()
        .map(group -> group.stream().map(all::get).collect(Collectors.toSet()))
        .toList();
  }

  private void cutNesting(Set<LinkedShape> group) {
    for (LinkedShape shape : group) {
      for (LinkedShape property : List.copyOf(shape.properties)) {
        if (group.contains(property)) {
          shape.properties.remove(property);
          shape.parsed().getPropertyShapes().removeIf(property.parsed()::equals);
          graph.leaveUnchecked(
              shape.node(),
              SHACL.property,
              property.node(),
              "nests the shape in itself; use sh:node");
        }
      }
    }
  }

  private void cutNegation(Set<LinkedShape> group) {
    for (LinkedShape shape : group) {
      for (ShapeCheck check : List.copyOf(shape.checks)) {
        negated(check).stream()
            .filter(group::contains)
            .findFirst()
            .ifPresent(
                operand -> {
                  shape.checks.remove(check);
                  shape.parsed().getConstraints().remove(check.constraint());
                  graph.leaveUnchecked(
                      shape.node(),
                      check.constraint() instanceof ShNot
                          ? SHACL.not
                          : check.constraint() instanceof ShXone
                              ? SHACL.xone
                              : SHACL.qualifiedValueShape,
                      operand.node(),
                      "makes the shape depend on its own negation, which has no defined meaning");
                });
      }
    }
  }

  /** The operands by conforming to which a value may make a constraint fail. */
  private static List<LinkedShape> negated(ShapeCheck check) {
    List<LinkedShape> operands = check.operands();
    if (check.constraint() instanceof QualifiedValueShape qualified) {
      return qualified.qMax() >= 0 ? operands : operands.subList(1, operands.size());
    }
    return check.constraint() instanceof ShNot || check.constraint() instanceof ShXone
        ? operands
        : List.of();
  }

  /** Checking descends by recursion from group to group, and from a shape to its properties. */
  private void checkDepth(Function<LinkedShape, List<LinkedShape>> links) {
    Map<LinkedShape, Integer> depths = new HashMap<>();
    for (Set<LinkedShape> group : groups(links)) {
      int depth = 1;
      for (LinkedShape shape : group) {
        for (LinkedShape used : links.apply(shape)) {
          depth = Math.max(depth, depths.getOrDefault(used, 0) + 1);
          if (depth > MAX_DEPTH) {
            Node parameter = shape.properties.contains(used) ? SHACL.property : SHACL.node;
            throw graph.fault(
                shape.node(), parameter, used.node(), "nests shapes over " + MAX_DEPTH + " deep");
          }
        }
      }
      for (LinkedShape shape : group) {
        depths.put(shape, depth);
      }
    }
  }

  private void numberCycles() {
    List<Set<LinkedShape>> groups = groups(LinkedShape::used);
    for (int number = 0; number < groups.size(); number++) {
      for (LinkedShape shape : groups.get(number)) {
        if (shape.used().stream().anyMatch(groups.get(number)::contains)) {
          shape.cycle = number;
        }
      }
    }
  }
}
