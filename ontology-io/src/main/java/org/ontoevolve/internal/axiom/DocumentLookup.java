package org.ontoevolve.internal.axiom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Looks triples up in a document's sorted rows. Threads may share it. */
final class DocumentLookup implements TripleLookup {
  /** The rows in the order of their objects, and where those of each object start. */
  private static final class ObjectIndex {
    final int[] starts;
    final int[] rows;

    ObjectIndex(Document document) {
      starts = new int[document.terms().size() + 1];
      rows = new int[document.size()];
      for (int row = 0; row < rows.length; row++) {
        starts[document.object(row)]++;
      }
      for (int term = 1; term < starts.length; term++) {
        starts[term] += starts[term - 1];
      }
      for (int row = rows.length - 1; row >= 0; row--) {
        rows[--starts[document.object(row)]] = row;
      }
    }
  }

  private final Document document;
  private final TermDictionary terms;
  private volatile @Nullable ObjectIndex index;

  DocumentLookup(Document document) {
    this.document = document;
    this.terms = document.terms();
  }

  @Override
  public List<Triple> about(Node subject) {
    int term = terms.find(subject);
    return triples(IntStream.range(document.firstRow(term), document.endRow(term)));
  }

  @Override
  public List<Triple> pointingAt(Node object) {
    return triples(rowsPointingAt(object));
  }

  @Override
  public List<Node> objects(Node subject, Node predicate) {
    int term = terms.find(subject);
    int verb = terms.find(predicate);
    int end = document.endRow(term);
    List<Node> objects = new ArrayList<>(1);
    for (int row = firstRowFrom(term, verb, 0);
        row < end && document.predicate(row) == verb;
        row++) {
      if (isFirstOfItsTriple(row)) {
        objects.add(terms.node(document.object(row)));
      }
    }
    return objects;
  }

  @Override
  public List<Node> subjects(Node predicate, Node object) {
    int verb = terms.find(predicate);
    if (verb == TermDictionary.NONE) {
      return List.of();
    }
    return rowsPointingAt(object)
        .filter(row -> document.predicate(row) == verb && isFirstOfItsTriple(row))
        .mapToObj(row -> terms.node(document.subject(row)))
        .toList();
  }

  @Override
  public boolean anySubject(Node predicate, Node object, Predicate<Node> test) {
    int verb = terms.find(predicate);
    return verb != TermDictionary.NONE
        && rowsPointingAt(object)
            .anyMatch(
                row ->
                    document.predicate(row) == verb
                        && test.test(terms.node(document.subject(row))));
  }

  @Override
  public boolean anyObject(Node subject, Node predicate, Predicate<Node> test) {
    int term = terms.find(subject);
    int verb = terms.find(predicate);
    return IntStream.range(firstRowFrom(term, verb, 0), document.endRow(term))
        .takeWhile(row -> document.predicate(row) == verb)
        .anyMatch(row -> test.test(terms.node(document.object(row))));
  }

  @Override
  public boolean contains(Triple triple) {
    int subject = terms.find(triple.getSubject());
    int verb = terms.find(triple.getPredicate());
    int object = terms.find(triple.getObject());
    int row = firstRowFrom(subject, verb, object);
    return row < document.endRow(subject)
        && document.predicate(row) == verb
        && document.object(row) == object;
  }

  /** The first of a subject's rows that does not come before a predicate and an object. */
  private int firstRowFrom(int subject, int verb, int object) {
    int row = document.firstRow(subject);
    for (int high = document.endRow(subject); row < high; ) {
      int middle = (row + high) >>> 1;
      int predicate = document.predicate(middle);
      if (predicate < verb || (predicate == verb && document.object(middle) < object)) {
        row = middle + 1;
      } else {
        high = middle;
      }
    }
    return row;
  }

  private IntStream rowsPointingAt(Node object) {
    int term = terms.find(object);
    if (term == TermDictionary.NONE) {
      return IntStream.empty();
    }
    ObjectIndex known = index;
    if (known == null) {
      known = new ObjectIndex(document);
      index = known;
    }
    return Arrays.stream(known.rows, known.starts[term], known.starts[term + 1]);
  }

  private List<Triple> triples(IntStream rows) {
    return rows.filter(this::isFirstOfItsTriple)
        .mapToObj(row -> document.quad(row).asTriple())
        .toList();
  }

  private boolean isFirstOfItsTriple(int row) {
    return row == 0
        || document.object(row - 1) != document.object(row)
        || document.predicate(row - 1) != document.predicate(row)
        || document.subject(row - 1) != document.subject(row);
  }
}
