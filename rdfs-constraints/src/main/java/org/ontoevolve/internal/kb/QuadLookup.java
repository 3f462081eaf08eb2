package org.ontoevolve.internal.kb;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Gives the axiom decoder a knowledge base's triples, from the indexes that its quads have. */
final class QuadLookup implements TripleLookup {
  private final WrittenQuads quads;

  QuadLookup(WrittenQuads quads) {
    this.quads = quads;
  }

  @Override
  public List<Triple> about(Node subject) {
    return triples(quads.about(id(subject)));
  }

  @Override
  public List<Triple> pointingAt(Node object) {
    return triples(rowsPointingAt(id(object)));
  }

  @Override
  public List<Node> objects(Node subject, Node predicate) {
    int verb = id(predicate);
    return verb == TermDictionary.NONE
        ? List.of()
        : nodes(
            quads
                .about(id(subject))
                .filter(row -> quads.predicate(row) == verb)
                .map(quads::object));
  }

  @Override
  public List<Node> subjects(Node predicate, Node object) {
    int verb = id(predicate);
    return verb == TermDictionary.NONE
        ? List.of()
        : nodes(
            rowsPointingAt(id(object))
                .filter(row -> quads.predicate(row) == verb)
                .map(quads::subject));
  }

  private IntStream rowsPointingAt(int term) {
    return quads.using(term).filter(row -> quads.object(row) == term);
  }

  private List<Triple> triples(IntStream rows) {
    return rows.mapToObj(row -> quads.quad(row).asTriple()).distinct().toList();
  }

  private List<Node> nodes(IntStream terms) {
    return terms.mapToObj(quads.terms()::node).distinct().toList();
  }

  private int id(Node term) {
    return quads.terms().find(term);
  }
}
