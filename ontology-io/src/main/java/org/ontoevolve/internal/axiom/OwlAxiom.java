package org.ontoevolve.internal.axiom;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * What a statement says, without its annotations. Object, data and annotation properties share
 * their axioms; {@link EntityKinds} tells them apart.
 */
public sealed interface OwlAxiom {
  /** Gives a term a built-in type, such as owl:Class or owl:Ontology. */
  record Declaration(Node entity, Node type) implements OwlAxiom {}

  record SubClassOf(ClassExpression sub, ClassExpression sup) implements OwlAxiom {}

  record EquivalentClasses(ClassExpression left, ClassExpression right) implements OwlAxiom {}

  record DisjointClasses(List<ClassExpression> members) implements OwlAxiom {}

  record DisjointUnion(ClassExpression whole, List<ClassExpression> parts) implements OwlAxiom {}

  record SubPropertyOf(PropertyExpression sub, PropertyExpression sup) implements OwlAxiom {}

  record SubPropertyChain(List<PropertyExpression> chain, PropertyExpression sup)
      implements OwlAxiom {}

  record EquivalentProperties(PropertyExpression left, PropertyExpression right)
      implements OwlAxiom {}

  record DisjointProperties(List<PropertyExpression> members) implements OwlAxiom {}

  record InverseProperties(PropertyExpression left, PropertyExpression right) implements OwlAxiom {}

  record PropertyDomain(PropertyExpression property, ClassExpression domain) implements OwlAxiom {}

  record PropertyRange(PropertyExpression property, ValueRange range) implements OwlAxiom {}

  record PropertyCharacteristic(PropertyExpression property, PropertyTrait trait)
      implements OwlAxiom {}

  record DatatypeDefinition(Node datatype, DataRange range) implements OwlAxiom {}

  record HasKey(ClassExpression type, List<PropertyExpression> properties) implements OwlAxiom {}

  record SameIndividual(Node left, Node right) implements OwlAxiom {}

  record DifferentIndividuals(List<Node> members) implements OwlAxiom {}

  record ClassAssertion(Node individual, ClassExpression type) implements OwlAxiom {}

  record PropertyAssertion(Node subject, Node property, Node value) implements OwlAxiom {}

  record NegativeAssertion(Node subject, PropertyExpression property, Node value)
      implements OwlAxiom {}

  /** Any triple without logical meaning, those of the ontology's header among them. */
  record AnnotationAssertion(Node subject, Node property, Node value) implements OwlAxiom {}

  /** A SWRL rule. It is no part of OWL 2, so its atoms are not decoded. */
  record SwrlRule(Node node) implements OwlAxiom {}

  /** An expression that no axiom uses. */
  record UnusedExpression(OwlExpression expression) implements OwlAxiom {}

  /** An axiom annotation whose axiom is not written. */
  record StrayAnnotation(OwlAxiom annotated) implements OwlAxiom {}

  /** The start of an axiom whose list is broken, or which lacks a part. */
  record MalformedAxiom(Triple main) implements OwlAxiom {}
}
