package org.ontoevolve.internal.el;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.owlapi.VerbatimDataFactory;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.StatementViolation;
import org.semanticweb.owlapi.model.HasIRI;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;

/** Turns terms between RDF and the OWL API, and puts results in a fixed order. */
final class ElTerms {
  static final OWLDataFactory OWL = VerbatimDataFactory.INSTANCE;

  static final Comparator<Triple> TRIPLES =
      Comparator.comparing(Triple::getSubject, NodeOrder.INSTANCE)
          .thenComparing(Triple::getPredicate, NodeOrder.INSTANCE)
          .thenComparing(Triple::getObject, NodeOrder.INSTANCE);

  static final Comparator<StatementViolation> VIOLATIONS =
      Comparator.comparing(StatementViolation::constraint)
          .thenComparing(StatementViolation::terms, ElTerms::compare);

  private ElTerms() {}

  static Node node(HasIRI entity) {
    return NodeFactory.createURI(entity.getIRI().toString());
  }

  static OWLClass owlClass(Node term) {
    return OWL.getOWLClass(IRI.create(term.getURI()));
  }

  static List<Node> sorted(Collection<Node> terms) {
    return terms.stream().sorted(NodeOrder.INSTANCE).toList();
  }

  static Set<StatementViolation> inOrder(Collection<StatementViolation> violations) {
    Set<StatementViolation> ordered = new LinkedHashSet<>();
    violations.stream().sorted(VIOLATIONS).forEach(ordered::add);
    return Collections.unmodifiableSet(ordered);
  }

  /** Some terms, and all to which steps lead from them, the nearest first. */
  static Set<Node> reach(Collection<Node> start, Function<Node, Collection<Node>> step) {
    Set<Node> seen = new LinkedHashSet<>(start);
    for (Deque<Node> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      for (Node next : step.apply(pending.remove())) {
        if (seen.add(next)) {
          pending.add(next);
        }
      }
    }
    return seen;
  }

  private static int compare(List<Node> left, List<Node> right) {
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      int order = NodeOrder.INSTANCE.compare(left.get(i), right.get(i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(left.size(), right.size());
  }
}
