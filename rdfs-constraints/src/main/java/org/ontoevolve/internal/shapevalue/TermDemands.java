package org.ontoevolve.internal.shapevalue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.engine.constraint.ClassConstraint;
import org.apache.jena.shacl.engine.constraint.ConstraintOpN;
import org.apache.jena.shacl.engine.constraint.ConstraintTerm;
import org.apache.jena.shacl.engine.constraint.DatatypeConstraint;
import org.apache.jena.shacl.engine.constraint.HasValueConstraint;
import org.apache.jena.shacl.engine.constraint.InConstraint;
import org.apache.jena.shacl.engine.constraint.ShAnd;
import org.apache.jena.shacl.engine.constraint.ShNode;
import org.apache.jena.shacl.engine.constraint.ShNot;
import org.apache.jena.shacl.engine.constraint.ShOr;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.ontoevolve.internal.shapes.TermTests;

/** What some shapes ask of each of their values, as far as the term alone decides it. */
final class TermDemands {
  private static final ValidationContext NO_DATA =
      ValidationContext.create(Shapes.parse(Graph.emptyGraph), Graph.emptyGraph);

  /** Kleene's truth values, in the order in which "and" is the least and "or" the greatest. */
  private enum Fit {
    NO,
    DEPENDS_ON_GRAPH,
    YES;

    static Fit of(boolean fits) {
      return fits ? YES : NO;
    }
  }

  private final Collection<? extends Shape> shapes;

  /** The shapes, and those that they offer or require through {@code sh:or} and its kin. */
  private final List<Shape> reached = new ArrayList<>();

  TermDemands(Collection<? extends Shape> shapes) {
    this.shapes = shapes;
    Set<Node> seen = new HashSet<>();
    shapes.forEach(shape -> reach(shape, seen));
  }

  /** Whether the term can be a value of every shape, given the right statements about it. */
  boolean admit(Node term) {
    return shapes.stream().allMatch(shape -> fit(shape, term, new HashSet<>()) != Fit.NO);
  }

  /** The constraints of one kind that any of the shapes has, in a fixed order. */
  <T extends Constraint> Stream<T> constraints(Class<T> kind) {
    return reached.stream()
        .flatMap(shape -> shape.getConstraints().stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .sorted(Comparator.comparing(Constraint::toString));
  }

  Stream<String> datatypes() {
    return constraints(DatatypeConstraint.class).map(DatatypeConstraint::getDatatypeURI);
  }

  /** The members of {@code sh:languageIn}, which Jena's constraint does not tell. */
  Stream<Node> languageRanges() {
    return reached.stream()
        .flatMap(
            shape ->
                G.listSP(shape.getShapeGraph(), shape.getShapeNode(), SHACL.languageIn).stream()
                    .flatMap(list -> G.rdfList(shape.getShapeGraph(), list).stream()));
  }

  /** The terms that the shapes name as values. */
  List<Node> namedValues() {
    return Stream.concat(
            constraints(HasValueConstraint.class).map(HasValueConstraint::getValue),
            constraints(InConstraint.class).flatMap(in -> in.getValues().stream()))
        .toList();
  }

  private void reach(Shape shape, Set<Node> seen) {
    if (shape.deactivated() || !seen.add(shape.getShapeNode())) {
      return;
    }
    reached.add(shape);
    for (Constraint constraint : shape.getConstraints()) {
      List<Shape> inner =
          constraint instanceof ConstraintOpN list
              ? list.getOthers()
              : constraint instanceof ShNode node ? List.of(node.getOther()) : List.of();
      inner.stream().filter(Shape::isNodeShape).forEach(other -> reach(other, seen));
    }
  }

  private static Fit fit(Shape shape, Node term, Set<Node> open) {
    if (shape.deactivated()) {
      return Fit.YES;
    }
    if (!open.add(shape.getShapeNode())) {
      return Fit.DEPENDS_ON_GRAPH;
    }
    Fit fit = shape.getPropertyShapes().isEmpty() ? Fit.YES : Fit.DEPENDS_ON_GRAPH;
    for (Constraint constraint : shape.getConstraints()) {
      Fit next =
          constraint instanceof HasValueConstraint value && shape.isNodeShape()
              ? Fit.of(value.getValue().equals(term))
              : fit(constraint, term, open);
      fit = next.compareTo(fit) < 0 ? next : fit;
    }
    open.remove(shape.getShapeNode());
    return fit;
  }

  private static Fit fit(Constraint constraint, Node term, Set<Node> open) {
    if (constraint instanceof ConstraintTerm test) {
      return Fit.of(TermTests.of(test, NO_DATA).test(term));
    }
    if (constraint instanceof ShNode node) {
      return innerFit(node.getOther(), term, open);
    }
    if (constraint instanceof ShNot not) {
      Fit inner = innerFit(not.getOther(), term, open);
      return inner == Fit.DEPENDS_ON_GRAPH ? inner : Fit.of(inner == Fit.NO);
    }
    if (constraint instanceof ConstraintOpN list) {
      return combine(
          list, list.getOthers().stream().map(other -> innerFit(other, term, open)).toList());
    }
    return constraint instanceof ClassConstraint && term.isLiteral()
        ? Fit.NO
        : Fit.DEPENDS_ON_GRAPH;
  }

  /** An inner property shape is about the term's own values, and not about the term. */
  private static Fit innerFit(Shape shape, Node term, Set<Node> open) {
    return shape.isNodeShape() ? fit(shape, term, open) : Fit.DEPENDS_ON_GRAPH;
  }

  private static Fit combine(ConstraintOpN operator, List<Fit> fits) {
    if (operator instanceof ShAnd) {
      return fits.stream().min(Comparator.naturalOrder()).orElse(Fit.YES);
    }
    if (operator instanceof ShOr) {
      return fits.stream().max(Comparator.naturalOrder()).orElse(Fit.NO);
    }
    long sure = fits.stream().filter(Fit.YES::equals).count();
    return sure < 2 && fits.contains(Fit.DEPENDS_ON_GRAPH)
        ? Fit.DEPENDS_ON_GRAPH
        : Fit.of(sure == 1);
  }
}
