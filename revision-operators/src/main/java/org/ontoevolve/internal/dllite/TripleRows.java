package org.ontoevolve.internal.dllite;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Finds a triple among a document's rows, where it has one for each graph that holds it. */
public final class TripleRows {
  private TripleRows() {}

  public static boolean contains(Document document, Triple triple) {
    return first(document, triple) >= 0;
  }

  /** The quads of a triple. */
  static List<Quad> quads(Document document, Triple triple) {
    int row = first(document, triple);
    return row < 0 ? List.of() : quadsFrom(document, row);
  }

  /** The quads of the triple whose first row this is. */
  static List<Quad> quadsFrom(Document document, int first) {
    List<Quad> quads = new ArrayList<>(1);
    for (int row = first; row < document.size() && same(document, first, row); row++) {
      quads.add(document.quad(row));
    }
    return quads;
  }

  static boolean same(Document document, int row, int other) {
    return document.subject(row) == document.subject(other)
        && compare(document, row, document.predicate(other), document.object(other)) == 0;
  }

  private static int first(Document document, Triple triple) {
    TermDictionary terms = document.terms();
    return first(
        document,
        terms.find(triple.getSubject()),
        terms.find(triple.getPredicate()),
        terms.find(triple.getObject()));
  }

  /** The first row with these terms, or -1. */
  static int first(Document document, int subject, int predicate, int object) {
    int end = document.endRow(subject);
    int low = document.firstRow(subject);
    for (int high = end; low < high; ) {
      int middle = (low + high) >>> 1;
      if (compare(document, middle, predicate, object) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < end && compare(document, low, predicate, object) == 0 ? low : -1;
  }

  private static int compare(Document document, int row, int predicate, int object) {
    int order = Integer.compare(document.predicate(row), predicate);
    return order != 0 ? order : Integer.compare(document.object(row), object);
  }
}
