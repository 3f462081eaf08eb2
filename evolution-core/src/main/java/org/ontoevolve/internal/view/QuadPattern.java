package org.ontoevolve.internal.view;

import org.apache.jena.graph.Node;
import org.ontoevolve.internal.rdf.TermDictionary;

/** A triple pattern in the numbers of a dictionary. */
record QuadPattern(int subject, int predicate, int object) {
  static final int ANY = -2;

  static QuadPattern of(TermDictionary terms, Node subject, Node predicate, Node object) {
    return new QuadPattern(number(terms, subject), number(terms, predicate), number(terms, object));
  }

  private static int number(TermDictionary terms, Node node) {
    return node.isConcrete() ? terms.find(node) : ANY;
  }

  /** Whether one of its terms is not in the dictionary. */
  boolean hasUnknownTerm() {
    return subject == TermDictionary.NONE
        || predicate == TermDictionary.NONE
        || object == TermDictionary.NONE;
  }

  static boolean fits(int wanted, int term) {
    return wanted == ANY || wanted == term;
  }
}
