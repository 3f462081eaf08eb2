package org.ontoevolve.internal.splice.functional;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ontoevolve.internal.splice.functional.FunctionalNode.NodeForm;
import org.semanticweb.owlapi.model.IRI;

/**
 * The order in which Protégé saves axioms: by keyword, then by operands, then by annotations. It is
 * taken from the syntax, so that the neighbours of a new axiom need not be loaded.
 */
final class OwlApiOrder {
  private static final List<String> KEYWORDS =
      List.of(
          """
          Import Annotation Class ObjectProperty ObjectInverseOf DataProperty NamedIndividual
          AnnotationProperty Datatype Declaration EquivalentClasses SubClassOf DisjointClasses
          DisjointUnion ClassAssertion SameIndividual DifferentIndividuals ObjectPropertyAssertion
          NegativeObjectPropertyAssertion DataPropertyAssertion NegativeDataPropertyAssertion
          EquivalentObjectProperties SubObjectPropertyOf InverseObjectProperties
          FunctionalObjectProperty InverseFunctionalObjectProperty SymmetricObjectProperty
          AsymmetricObjectProperty TransitiveObjectProperty ReflexiveObjectProperty
          IrreflexiveObjectProperty ObjectPropertyDomain ObjectPropertyRange DisjointObjectProperties
          ObjectPropertyChain EquivalentDataProperties SubDataPropertyOf FunctionalDataProperty
          DataPropertyDomain DataPropertyRange DisjointDataProperties HasKey DLSafeRule
          AnnotationAssertion SubAnnotationPropertyOf AnnotationPropertyRange AnnotationPropertyDomain
          DatatypeDefinition ObjectIntersectionOf ObjectUnionOf ObjectComplementOf ObjectOneOf
          ObjectSomeValuesFrom ObjectAllValuesFrom ObjectHasValue ObjectMinCardinality
          ObjectExactCardinality ObjectMaxCardinality ObjectHasSelf DataSomeValuesFrom
          DataAllValuesFrom DataHasValue DataMinCardinality DataExactCardinality DataMaxCardinality
          DataComplementOf DataOneOf DataIntersectionOf DataUnionOf DatatypeRestriction ClassAtom
          DataRangeAtom ObjectPropertyAtom DataPropertyAtom BuiltInAtom
          """
              .split("\\s+"));
  private static final Map<String, Integer> RANKS =
      IntStream.range(0, KEYWORDS.size())
          .boxed()
          .collect(Collectors.toMap(KEYWORDS::get, rank -> rank));

  private OwlApiOrder() {}

  static int compare(FunctionalNode left, FunctionalNode right) {
    if (left.form() != right.form()) {
      return left.form().compareTo(right.form());
    }
    if (left.isName()) {
      return compareIris(left.value(), right.value());
    }
    if (left.form() != NodeForm.CALL) {
      int order = left.value().compareTo(right.value());
      return order != 0 ? order : left.qualifier().compareTo(right.qualifier());
    }
    int order = Integer.compare(rank(left), rank(right));
    if (order == 0) {
      order = compareLists(comparedOperands(left), comparedOperands(right));
    }
    return order != 0 ? order : compareLists(left.annotations(), right.annotations());
  }

  /** The order within a term's section, where annotations come first. */
  static int compareInSection(FunctionalNode left, FunctionalNode right) {
    int order = Boolean.compare(right.is("AnnotationAssertion"), left.is("AnnotationAssertion"));
    return order != 0 ? order : compare(left, right);
  }

  /** Namespaces first, and then local names. */
  static int compareIris(String left, String right) {
    return left.equals(right) ? 0 : IRI.create(left).compareTo(IRI.create(right));
  }

  private static int rank(FunctionalNode call) {
    boolean chain = call.is("SubObjectPropertyOf") && call.operand(0).is("ObjectPropertyChain");
    return RANKS.getOrDefault(chain ? "ObjectPropertyChain" : call.value(), KEYWORDS.size());
  }

  /** An assertion is sorted by its subject, and a cardinality by its property. */
  private static List<FunctionalNode> comparedOperands(FunctionalNode call) {
    if (!call.value().endsWith("Assertion") && !call.value().endsWith("Cardinality")) {
      return call.operands();
    }
    List<FunctionalNode> operands = new ArrayList<>(call.operands());
    Collections.swap(operands, 0, 1);
    return operands;
  }

  private static int compareLists(List<FunctionalNode> left, List<FunctionalNode> right) {
    for (int at = 0; at < Math.min(left.size(), right.size()); at++) {
      int order = compare(left.get(at), right.get(at));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(left.size(), right.size());
  }
}
