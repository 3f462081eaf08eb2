package org.ontoevolve.internal.shapes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.engine.Target;
import org.apache.jena.shacl.engine.constraint.ClassConstraint;
import org.apache.jena.shacl.engine.constraint.ConstraintOp;
import org.apache.jena.shacl.engine.constraint.MinCount;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.PropertyShape;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.sparql.path.Path;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.NodeOrder;

/** A shape that is ready to be checked, with its links to other shapes in both directions. */
final class LinkedShape {
  /**
   * One constraint of a shape.
   *
   * @param operands the shapes that it asks about. Those of a qualified count are its own shape and
   *     then the siblings that a value must not conform to.
   * @param termTest its test, if it looks at a term alone
   */
  record ShapeCheck(
      Constraint constraint, List<LinkedShape> operands, @Nullable Predicate<Node> termTest) {
    boolean judgesEachValue() {
      return termTest != null
          || constraint instanceof ClassConstraint
          || constraint instanceof ConstraintOp;
    }
  }

  static final int NO_CYCLE = -1;

  final List<ShapeCheck> checks = new ArrayList<>();

  /** The values of its {@code sh:property}, whose results count as they are. */
  final List<LinkedShape> properties = new ArrayList<>();

  /** The shapes that have it as an {@code sh:property}. */
  final List<LinkedShape> parents = new ArrayList<>();

  /** The shapes whose results or conformance depend on whether their values conform to it. */
  final Set<LinkedShape> askers = new LinkedHashSet<>();

  /** The number of the group of shapes that all use each other, if it is in one. */
  int cycle = NO_CYCLE;

  private final Shape shape;
  private final List<Node> messages;

  LinkedShape(Shape shape) {
    this.shape = shape;
    this.messages = List.copyOf(shape.getMessages().stream().sorted(NodeOrder.INSTANCE).toList());
  }

  Shape parsed() {
    return shape;
  }

  Node node() {
    return shape.getShapeNode();
  }

  @Nullable Path path() {
    return shape instanceof PropertyShape property ? property.getPath() : null;
  }

  Node severity() {
    return shape.getSeverity().level();
  }

  List<Node> messages() {
    return messages;
  }

  Collection<Target> targets() {
    return shape.deactivated() ? List.of() : shape.getTargets();
  }

  /** How many values are enough for its constraints that look at them together, if some are. */
  OptionalInt enoughValues() {
    int enough = 0;
    for (ShapeCheck check : checks) {
      if (check.constraint() instanceof MinCount least) {
        enough = Math.max(enough, least.getMinCount());
      } else if (!check.judgesEachValue()) {
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(enough);
  }

  /** Its properties and its constraints' operands. */
  List<LinkedShape> used() {
    List<LinkedShape> used = new ArrayList<>(properties);
    checks.forEach(check -> used.addAll(check.operands()));
    return used;
  }
}
