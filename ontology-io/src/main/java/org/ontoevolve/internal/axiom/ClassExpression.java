package org.ontoevolve.internal.axiom;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** A set of individuals. A restriction is on a data property if its filler is a data range. */
public sealed interface ClassExpression extends ValueRange
    permits ClassExpression.NamedClass,
        ClassExpression.IntersectionOf,
        ClassExpression.UnionOf,
        ClassExpression.ComplementOf,
        ClassExpression.ObjectOneOf,
        ClassExpression.SomeValuesFrom,
        ClassExpression.AllValuesFrom,
        ClassExpression.HasValue,
        ClassExpression.HasSelf,
        ClassExpression.Cardinality,
        ClassExpression.NaryDataRestriction,
        OwlExpression.Unreadable {
  record NamedClass(Node iri) implements ClassExpression {}

  record IntersectionOf(List<ClassExpression> operands) implements ClassExpression {}

  record UnionOf(List<ClassExpression> operands) implements ClassExpression {}

  record ComplementOf(ClassExpression operand) implements ClassExpression {}

  record ObjectOneOf(List<Node> individuals) implements ClassExpression {}

  record SomeValuesFrom(PropertyExpression property, ValueRange filler)
      implements ClassExpression {}

  record AllValuesFrom(PropertyExpression property, ValueRange filler) implements ClassExpression {}

  record HasValue(PropertyExpression property, Node value) implements ClassExpression {}

  record HasSelf(PropertyExpression property) implements ClassExpression {}

  /** A bound on the number of values; without a filler, on all of them. */
  record Cardinality(
      CardinalityBound bound, int count, PropertyExpression property, Optional<ValueRange> filler)
      implements ClassExpression {}

  /** Some or all tuples of values of several data properties lie in a range. */
  record NaryDataRestriction(
      boolean universal, List<PropertyExpression> properties, DataRange filler)
      implements ClassExpression {}

  /** The side from which a number of values is bounded. */
  enum CardinalityBound {
    MIN,
    MAX,
    EXACTLY
  }
}
