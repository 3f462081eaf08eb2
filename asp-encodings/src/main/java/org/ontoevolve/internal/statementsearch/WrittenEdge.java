package org.ontoevolve.internal.statementsearch;

import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.PropertyExpression;

/**
 * What an edge says, without its annotations.
 *
 * @param relation {@code rdfs:subClassOf}, {@code skos:broader}, or an existential edge's property
 * @param hierarchical whether it is one of the first two, and so gives its subject a parent
 */
record WrittenEdge(Node subject, Node relation, Node object, boolean hierarchical) {
  static final Node IS_A = RDFS.Nodes.subClassOf;
  static final Node BROADER = NodeFactory.createURI("http://www.w3.org/2004/02/skos/core#broader");
  static final Node NARROWER =
      NodeFactory.createURI("http://www.w3.org/2004/02/skos/core#narrower");

  /** The edge by which a triple gives a term a parent, if it does. */
  static Optional<WrittenEdge> toParent(Triple triple) {
    Node relation = triple.getPredicate();
    return (relation.equals(IS_A) || relation.equals(BROADER))
            && triple.getSubject().isURI()
            && triple.getObject().isURI()
        ? Optional.of(new WrittenEdge(triple.getSubject(), relation, triple.getObject(), true))
        : Optional.empty();
  }

  static Optional<WrittenEdge> of(OwlStatement statement) {
    if (statement.axiom() instanceof OwlAxiom.SubClassOf axiom
        && axiom.sub() instanceof ClassExpression.NamedClass subject
        && axiom.sup() instanceof ClassExpression.SomeValuesFrom some
        && some.property() instanceof PropertyExpression.NamedProperty property
        && some.filler() instanceof ClassExpression.NamedClass filler) {
      return Optional.of(new WrittenEdge(subject.iri(), property.iri(), filler.iri(), false));
    }
    return toParent(statement.main());
  }

  Triple triple() {
    return Triple.create(subject, relation, object);
  }
}
