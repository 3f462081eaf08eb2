package org.ontoevolve.internal.opinion;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.dllite.TBox;
import org.ontoevolve.internal.dllite.TBoxVertex;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** A basic concept of an individual, or a role of two. A concept has {@link Node#ANY} as object. */
record GroundAssertion(TBoxVertex vertex, Node subject, Node object) {
  static GroundAssertion of(Triple assertion, TBox tbox) {
    if (assertion.getPredicate().equals(BuiltInTerms.TYPE)) {
      return new GroundAssertion(
          tbox.concept(assertion.getObject()), assertion.getSubject(), Node.ANY);
    }
    return of(tbox.role(assertion.getPredicate()), assertion.getSubject(), assertion.getObject());
  }

  /** A role of two terms, or the existential if one of them is {@link Node#ANY}. */
  static GroundAssertion of(TBoxVertex role, Node subject, Node object) {
    if (!object.isConcrete()) {
      return new GroundAssertion(role.some(), subject, Node.ANY);
    }
    return subject.isConcrete()
        ? new GroundAssertion(role, subject, object)
        : new GroundAssertion(role.inverse().some(), object, Node.ANY);
  }

  /** This, and for a role also R⁻(b, a), which is the same seen from the object. */
  List<GroundAssertion> ends() {
    return vertex.isRole()
        ? List.of(this, new GroundAssertion(vertex.inverse(), object, subject))
        : List.of(this);
  }

  Triple triple() {
    if (vertex.kind() == TBoxVertex.Kind.CLASS) {
      return Triple.create(subject, BuiltInTerms.TYPE, vertex.name());
    }
    return vertex.isInverted()
        ? Triple.create(object, vertex.name(), subject)
        : Triple.create(subject, vertex.name(), object);
  }
}
