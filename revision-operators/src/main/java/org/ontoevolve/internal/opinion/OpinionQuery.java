package org.ontoevolve.internal.opinion;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.fact.BuiltInTerms;

/**
 * A conjunctive query. Its atoms are triples with variables.
 *
 * @param head the variables of the answers; the others are existential
 */
record OpinionQuery(List<Node> head, List<Atom> atoms) {
  /** A triple with variables, or its negation. */
  record Atom(Triple pattern, boolean negated) {
    /** The class or property. */
    Node name() {
      return pattern.getPredicate().equals(BuiltInTerms.TYPE)
          ? pattern.getObject()
          : pattern.getPredicate();
    }

    Stream<Node> variables() {
      return Stream.of(pattern.getSubject(), pattern.getObject()).filter(Node::isVariable);
    }
  }
}
