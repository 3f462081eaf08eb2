package org.ontoevolve.internal.view;

import org.apache.jena.graph.Node;
import org.ontoevolve.internal.rdf.Terms;

/** A triple pattern in the numbers of a dictionary. */
record Pattern(int subject, int predicate, int object) {
  static final int ANY = -2;

  static Pattern of(Terms terms, Node subject, Node predicate, Node object) {
    return new Pattern(number(terms, subject), number(terms, predicate), number(terms, object));
  }

  private static int number(Terms terms, Node node) {
    return node.isConcrete() ? terms.find(node) : ANY;
  }

  /** Whether one of its terms is not in the dictionary. */
  boolean hasUnknownTerm() {
    return subject == Terms.NONE || predicate == Terms.NONE || object == Terms.NONE;
  }

  static boolean fits(int wanted, int term) {
    return wanted == ANY || wanted == term;
  }
}
