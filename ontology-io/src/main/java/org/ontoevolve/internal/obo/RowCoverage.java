package org.ontoevolve.internal.obo;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;

/** A document, with a mark on each row that a clause has been made of. */
final class RowCoverage {
  final Document document;
  private final BitSet held = new BitSet();

  RowCoverage(Document document) {
    this.document = document;
  }

  int id(Node term) {
    return document.terms().find(term);
  }

  Node node(int term) {
    return document.terms().node(term);
  }

  Node predicate(int row) {
    return node(document.predicate(row));
  }

  Node object(int row) {
    return node(document.object(row));
  }

  IntStream rows(int subject) {
    return IntStream.range(document.firstRow(subject), document.endRow(subject));
  }

  IntStream rows(int subject, Node predicate) {
    int id = id(predicate);
    return rows(subject).filter(row -> document.predicate(row) == id);
  }

  /** The first value of a subject's property, or {@link TermDictionary#NONE}. */
  int value(int subject, Node predicate) {
    int id = id(predicate);
    for (int row = document.firstRow(subject); row < document.endRow(subject); row++) {
      if (document.predicate(row) == id) {
        return document.object(row);
      }
    }
    return TermDictionary.NONE;
  }

  List<String> texts(int subject, Node predicate) {
    return rows(subject, predicate)
        .mapToObj(this::object)
        .filter(OboVocabulary::isText)
        .map(Node::getLiteralLexicalForm)
        .toList();
  }

  boolean has(int subject, Node predicate, Node object) {
    return find(subject, predicate, id(object)) >= 0;
  }

  private int find(int subject, Node predicate, int object) {
    int id = id(predicate);
    for (int row = document.firstRow(subject); row < document.endRow(subject); row++) {
      if (document.object(row) == object && document.predicate(row) == id) {
        return row;
      }
    }
    return -1;
  }

  int size(int subject) {
    return document.endRow(subject) - document.firstRow(subject);
  }

  void hold(int row) {
    held.set(row);
  }

  /** Marks a triple, if the document has it. */
  void hold(int subject, Node predicate, Node object) {
    int row = find(subject, predicate, id(object));
    if (row >= 0) {
      held.set(row);
    }
  }

  void holdAll(int subject) {
    held.set(document.firstRow(subject), document.endRow(subject));
  }

  boolean isHeld(int row) {
    return held.get(row);
  }

  /** The rows that no clause holds. */
  IntStream rest() {
    return IntStream.range(0, document.size()).filter(row -> !held.get(row));
  }
}
