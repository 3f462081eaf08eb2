package org.ontoevolve.internal.inplace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Compares documents quad by quad. Blank nodes are the same if their labels are. */
public final class DocumentDifference {
  private DocumentDifference() {}

  /** The patch that turns one document into another. */
  public static Patch between(Document from, Document to) {
    return new Patch(onlyIn(from, to), onlyIn(to, from));
  }

  /** The quads about a subject. */
  public static Stream<Quad> about(Document document, Node subject) {
    int id = document.terms().find(subject);
    return IntStream.range(document.firstRow(id), document.endRow(id)).mapToObj(document::quad);
  }

  static boolean holds(Document document, Quad quad) {
    TermDictionary terms = document.terms();
    return holds(
        document,
        terms.find(quad.getSubject()),
        terms.find(quad.getPredicate()),
        terms.find(quad.getObject()),
        terms.find(quad.getGraph()));
  }

  private static boolean holds(
      Document document, int subject, int predicate, int object, int graph) {
    int low = document.firstRow(subject);
    int high = document.endRow(subject);
    while (low < high) {
      int row = (low + high) >>> 1;
      int order = Integer.compare(document.predicate(row), predicate);
      order = order != 0 ? order : Integer.compare(document.object(row), object);
      order = order != 0 ? order : Integer.compare(document.graph(row), graph);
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

  private static List<Quad> onlyIn(Document one, Document other) {
    int[] ids = new int[one.terms().size()];
    Arrays.setAll(ids, id -> other.terms().find(one.terms().node(id)));
    return IntStream.range(0, one.size())
        .filter(
            row ->
                !holds(
                    other,
                    ids[one.subject(row)],
                    ids[one.predicate(row)],
                    ids[one.object(row)],
                    ids[one.graph(row)]))
        .mapToObj(one::quad)
        .toList();
  }
}
