package org.ontoevolve.internal.el;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.semanticweb.owlapi.model.HasIRI;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDifferentIndividualsAxiom;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLIndividualAxiom;

/**
 * Puts a justification's axioms in a chain: what is said of the first term, then of the terms that
 * this mentions, one branch after the other, and last the disjointness on which they clash.
 */
final class ReadingOrder {
  private final List<OWLAxiom> rest;
  private final List<OWLAxiom> chain = new ArrayList<>();

  private ReadingOrder(Collection<OWLAxiom> axioms) {
    rest = new ArrayList<>(axioms);
    Collections.sort(rest);
  }

  /** The chain that starts at a term, or else at the individuals. */
  static List<OWLAxiom> of(Collection<OWLAxiom> axioms, Optional<Node> start) {
    ReadingOrder order = new ReadingOrder(axioms);
    start.ifPresent(term -> order.follow(List.of(IRI.create(term.getURI()))));
    while (!order.rest.isEmpty()) {
      OWLAxiom next = Collections.min(order.rest, Comparator.comparingInt(ReadingOrder::lateness));
      order.follow(order.take(next));
    }
    return order.chain;
  }

  private void follow(List<IRI> start) {
    for (Deque<IRI> path = new ArrayDeque<>(start); !path.isEmpty(); ) {
      IRI term = path.element();
      Optional<OWLAxiom> next = rest.stream().filter(axiom -> describes(axiom, term)).findFirst();
      if (next.isPresent()) {
        take(next.get()).stream().filter(other -> !other.equals(term)).forEach(path::push);
      } else {
        path.pop();
      }
    }
  }

  /** Appends an axiom, and returns its terms, with the classes last. */
  private List<IRI> take(OWLAxiom axiom) {
    rest.remove(axiom);
    chain.add(axiom);
    return axiom.signature().sorted(Comparator.reverseOrder()).map(HasIRI::getIRI).toList();
  }

  private static int lateness(OWLAxiom axiom) {
    if (axiom instanceof OWLDisjointClassesAxiom || axiom instanceof OWLDifferentIndividualsAxiom) {
      return 2;
    }
    return axiom instanceof OWLIndividualAxiom ? 0 : 1;
  }

  private static boolean describes(OWLAxiom axiom, IRI term) {
    if (axiom instanceof OWLEquivalentClassesAxiom same) {
      return same.operands().anyMatch(side -> isNamed(side, term));
    }
    return lateness(axiom) < 2
        && axiom.componentsWithoutAnnotations().limit(1).anyMatch(first -> isNamed(first, term));
  }

  private static boolean isNamed(Object part, IRI term) {
    return part instanceof HasIRI entity && entity.getIRI().equals(term);
  }
}
