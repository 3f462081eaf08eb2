package org.ontoevolve.internal.dllite;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;

/** The numbers of the terms of an old and a new document together. */
final class ABoxTerms {
  private final TermDictionary terms;
  private final Object2IntOpenHashMap<Object> byValue = new Object2IntOpenHashMap<>();

  /** Goes on from the numbers of a document. */
  ABoxTerms(Document document) {
    terms = document.terms().extend();
  }

  int size() {
    return terms.size();
  }

  int id(Node term) {
    return terms.intern(term);
  }

  Node node(int id) {
    return terms.node(id);
  }

  /** One number for all the literals that have this term's value. */
  int representative(int id) {
    Node term = terms.node(id);
    if (!term.isLiteral()) {
      return id;
    }
    Object key = ValueEquality.key(term);
    return key instanceof Node ? id : byValue.computeIfAbsent(key, unused -> id);
  }
}
