package org.ontoevolve.internal.axiom;

import java.util.List;
import org.apache.jena.graph.Node;

/** A set of literals. */
public sealed interface DataRange extends ValueRange
    permits DataRange.NamedDatatype,
        DataRange.DataIntersection,
        DataRange.DataUnion,
        DataRange.DataComplement,
        DataRange.DataOneOf,
        DataRange.DatatypeRestriction,
        OwlExpression.Unreadable {
  record NamedDatatype(Node iri) implements DataRange {}

  record DataIntersection(List<DataRange> operands) implements DataRange {}

  record DataUnion(List<DataRange> operands) implements DataRange {}

  record DataComplement(DataRange operand) implements DataRange {}

  record DataOneOf(List<Node> literals) implements DataRange {}

  record DatatypeRestriction(Node datatype, List<FacetValue> facets) implements DataRange {}

  /** A bound on a datatype, such as {@code xsd:minInclusive 18}. */
  record FacetValue(Node facet, Node value) {}
}
