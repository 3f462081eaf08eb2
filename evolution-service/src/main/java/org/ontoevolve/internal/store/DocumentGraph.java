package org.ontoevolve.internal.store;

import java.util.Arrays;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;

/** A graph that is held as a document. */
record DocumentGraph(Document document) implements HeldGraph {
  @Override
  public int size() {
    return document.size();
  }

  @Override
  public boolean contains(Quad quad) {
    TermDictionary terms = document.terms();
    int subject = terms.find(quad.getSubject());
    int[] rest = {
      terms.find(quad.getPredicate()), terms.find(quad.getObject()), terms.find(quad.getGraph())
    };
    int low = document.firstRow(subject);
    int high = document.endRow(subject);
    while (low < high) {
      int row = (low + high) >>> 1;
      int order =
          Arrays.compare(
              new int[] {document.predicate(row), document.object(row), document.graph(row)}, rest);
      if (order == 0) {
        return true;
      } else if (order < 0) {
        low = row + 1;
      } else {
        high = row;
      }
    }
    return false;
  }
}
