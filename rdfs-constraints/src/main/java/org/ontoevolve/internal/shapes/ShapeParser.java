package org.ontoevolve.internal.shapes;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.constraint.ClosedConstraint;
import org.apache.jena.shacl.engine.constraint.MaxCount;
import org.apache.jena.shacl.engine.constraint.MinCount;
import org.apache.jena.shacl.engine.constraint.QualifiedValueShape;
import org.apache.jena.shacl.engine.constraint.ShAnd;
import org.apache.jena.shacl.engine.constraint.ShNode;
import org.apache.jena.shacl.engine.constraint.ShNot;
import org.apache.jena.shacl.engine.constraint.ShOr;
import org.apache.jena.shacl.engine.constraint.ShXone;
import org.apache.jena.shacl.engine.constraint.StrMaxLengthConstraint;
import org.apache.jena.shacl.engine.constraint.StrMinLengthConstraint;
import org.apache.jena.shacl.engine.constraint.UniqueLangConstraint;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.PropertyShape;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Builds Jena's model of well-formed shapes. Jena parses each shape's own parameters, and the links
 * between shapes are added afterwards, since its parser cuts or fails on every cycle.
 */
final class ShapeParser {
  private static final List<Node> PARSED_BY_JENA =
      ShapeSyntax.terms(
          """
          targetNode targetClass targetSubjectsOf targetObjectsOf path severity message class
          datatype nodeKind minExclusive minInclusive maxExclusive maxInclusive languageIn equals
          disjoint lessThan lessThanOrEquals hasValue in""");
  private static final List<Node> NEED_A_PATH =
      ShapeSyntax.terms("minCount maxCount uniqueLang lessThan lessThanOrEquals");

  private final ShapesGraph graph;
  private final Shapes parsed;

  private ShapeParser(ShapesGraph graph, Shapes parsed) {
    this.graph = graph;
    this.parsed = parsed;
  }

  static Shapes parse(ShapesGraph graph) {
    List<Node> shapes = new ShapeSyntax(graph).shapes();
    Graph plain = GraphMemFactory.createDefaultGraphSameTerm();
    Stream.concat(Stream.of(RDF.Nodes.first, RDF.Nodes.rest), ShapeSyntax.PATH_KINDS.stream())
        .forEach(part -> graph.graph().find(Node.ANY, part, Node.ANY).forEach(plain::add));
    Set<Node> classes = new HashSet<>(graph.instances(RDFS.Nodes.Class));
    classes.retainAll(
        Stream.of(SHACL.NodeShape, SHACL.PropertyShape)
            .flatMap(type -> graph.instances(type).stream())
            .collect(Collectors.toSet()));
    for (Node shape : shapes) {
      copyParameters(graph, shape, plain);
      if (classes.contains(shape)) {
        plain.add(shape, SHACL.targetClass, shape);
      } else if (graph.graph().contains(shape, RDF.Nodes.type, OWL.Class.asNode())
          && ShapeSyntax.TARGETS.stream().noneMatch(target -> graph.has(shape, target))
          && graph.subjects(SHACL.node, shape).isEmpty()
          && graph.has(shape, SHACL.property)) {
        graph.warn(
            shape,
            RDF.Nodes.type,
            OWL.Class.asNode(),
            "gives no target; add rdfs:Class, or sh:targetClass");
      }
    }
    ShapeParser parser = new ShapeParser(graph, Shapes.parse(plain));
    plain.clear();
    graph.graph().find().forEach(plain::add);
    QueryConstraintParser queries = new QueryConstraintParser(graph);
    for (Node node : shapes) {
      Shape shape = parser.parsed.getShape(node);
      if (!shape.deactivated()) {
        parser.addOwnConstraints(shape, node);
        parser.addLinks(shape, node);
        shape.getConstraints().addAll(queries.constraints(shape));
      }
    }
    return parser.parsed;
  }

  private static void copyParameters(ShapesGraph graph, Node shape, Graph plain) {
    plain.add(shape, RDF.Nodes.type, SHACL.NodeShape);
    if (graph.isTrue(shape, SHACL.deactivated)) {
      plain.add(shape, SHACL.deactivated, NodeValue.TRUE.asNode());
    }
    for (Triple triple : graph.graph().find(shape, Node.ANY, Node.ANY).toList()) {
      Node parameter = triple.getPredicate();
      if (NEED_A_PATH.contains(parameter) && !graph.has(shape, SHACL.path)) {
        graph.leaveUnchecked(shape, parameter, triple.getObject(), "needs an sh:path beside it");
      } else if (PARSED_BY_JENA.contains(parameter)) {
        plain.add(triple);
      }
    }
  }

  /** Adds the constraints whose parameters Jena reads too narrowly, or from other shapes. */
  private void addOwnConstraints(Shape shape, Node node) {
    Collection<Constraint> constraints = shape.getConstraints();
    if (shape.isPropertyShape()) {
      counts(node, SHACL.minCount).forEach(count -> constraints.add(new MinCount(count)));
      counts(node, SHACL.maxCount).forEach(count -> constraints.add(new MaxCount(count)));
      if (graph.isTrue(node, SHACL.uniqueLang)) {
        constraints.add(new UniqueLangConstraint(true));
      }
    }
    counts(node, SHACL.minLength).forEach(n -> constraints.add(new StrMinLengthConstraint(n)));
    counts(node, SHACL.maxLength).forEach(n -> constraints.add(new StrMaxLengthConstraint(n)));
    graph
        .objects(node, SHACL.pattern)
        .forEach(regex -> constraints.add(BoundedPattern.of(graph, node, regex)));
    if (graph.isTrue(node, SHACL.closed)) {
      graph.single(node, SHACL.ignoredProperties);
      constraints.add(new ClosedConstraint(graph.graph(), node, true));
    }
  }

  private Stream<Integer> counts(Node shape, Node parameter) {
    return graph.objects(shape, parameter).stream().map(ShapeSyntax::count);
  }

  private void addLinks(Shape shape, Node node) {
    Collection<Constraint> constraints = shape.getConstraints();
    for (Shape used : used(node, SHACL.property)) {
      if (used instanceof PropertyShape property) {
        shape.getPropertyShapes().add(property);
      } else if (!used.deactivated()) {
        graph.leaveUnchecked(node, SHACL.property, used.getShapeNode(), "has no sh:path");
      }
    }
    used(node, SHACL.node).forEach(other -> constraints.add(new ShNode(other)));
    used(node, SHACL.not).forEach(other -> constraints.add(new ShNot(other)));
    lists(node, SHACL.and).forEach(others -> constraints.add(new ShAnd(others)));
    lists(node, SHACL.or).forEach(others -> constraints.add(new ShOr(others)));
    lists(node, SHACL.xone).forEach(others -> constraints.add(new ShXone(others)));
    for (Shape other : used(node, SHACL.qualifiedValueShape)) {
      int min = graph.single(node, SHACL.qualifiedMinCount).map(ShapeSyntax::count).orElse(-1);
      int max = graph.single(node, SHACL.qualifiedMaxCount).map(ShapeSyntax::count).orElse(-1);
      if (min < 0 && max < 0) {
        graph.leaveUnchecked(
            node,
            SHACL.qualifiedValueShape,
            other.getShapeNode(),
            "needs sh:qualifiedMinCount or sh:qualifiedMaxCount beside it");
      } else {
        boolean disjoint = graph.isTrue(node, SHACL.qualifiedValueShapesDisjoint);
        constraints.add(new QualifiedValueShape(other, min, max, disjoint));
      }
    }
  }

  private List<Shape> used(Node shape, Node parameter) {
    return resolve(shape, parameter, graph.objects(shape, parameter));
  }

  private Stream<List<Shape>> lists(Node shape, Node parameter) {
    return graph.objects(shape, parameter).stream()
        .map(list -> resolve(shape, parameter, graph.members(shape, parameter, list)));
  }

  private List<Shape> resolve(Node shape, Node parameter, List<Node> others) {
    for (Node other : others) {
      if (other.isURI() && !graph.has(other, Node.ANY) && !parameter.equals(SHACL.property)) {
        graph.warn(shape, parameter, other, "is defined in no file, so every node conforms to it");
      }
    }
    return others.stream().map(parsed::getShape).toList();
  }
}
