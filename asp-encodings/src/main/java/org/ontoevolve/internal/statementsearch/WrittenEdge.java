package org.ontoevolve.internal.statementsearch;

import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.PropertyExpression;
import org.ontoevolve.internal.axiom.SkosTerms;

/**
 * What an edge says, without its annotations.
 *
 * @param relation {@code rdfs:subClassOf}, {@code skos:broader}, or an existential edge's property
 * @param hierarchical whether it is one of the first two, and so gives its subject a parent
 */
record WrittenEdge(Node subject, Node relation, Node object, boolean hierarchical) {
  static final Node IS_A = RDFS.Nodes.subClassOf;
  static final Node BROADER = SkosTerms.BROADER;
  static final Node NARROWER = SkosTerms.NARROWER;

  /** The edge by which a triple gives a term a parent, if it does, in either direction. */
  static Optional<WrittenEdge> toParent(Triple triple) {
    Node relation = triple.getPredicate();
    if (relation.equals(NARROWER)) {
      return SkosTerms.inverse(triple).flatMap(WrittenEdge::toParent);
    }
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
