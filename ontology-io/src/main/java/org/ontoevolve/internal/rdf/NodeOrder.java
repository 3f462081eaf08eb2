package org.ontoevolve.internal.rdf;

import java.util.Comparator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;

/** The one total order of terms: IRIs, then blank nodes, then literals, each by their text. */
public final class NodeOrder implements Comparator<Node> {
  public static final NodeOrder INSTANCE = new NodeOrder();

  /** Quads by subject, predicate, object and graph. */
  public static final Comparator<Quad> QUADS =
      Comparator.comparing(Quad::getSubject, INSTANCE)
          .thenComparing(Quad::getPredicate, INSTANCE)
          .thenComparing(Quad::getObject, INSTANCE)
          .thenComparing(Quad::getGraph, INSTANCE);

  private NodeOrder() {}

  @Override
  public int compare(Node left, Node right) {
    if (left.isURI() && right.isURI()) {
      return left.getURI().compareTo(right.getURI());
    }
    int order = Integer.compare(rank(left), rank(right));
    if (order != 0) {
      return order;
    }
    if (left.isBlank()) {
      return left.getBlankNodeLabel().compareTo(right.getBlankNodeLabel());
    }
    order = left.getLiteralLexicalForm().compareTo(right.getLiteralLexicalForm());
    if (order == 0) {
      order = left.getLiteralDatatypeURI().compareTo(right.getLiteralDatatypeURI());
    }
    return order != 0 ? order : NTriples.language(left).compareTo(NTriples.language(right));
  }

  private static int rank(Node node) {
    if (node.isURI()) {
      return 0;
    }
    if (node.isBlank()) {
      return 1;
    }
    if (node.isLiteral()) {
      return 2;
    }
    throw new IllegalArgumentException("Not an IRI, blank node or literal: " + node);
  }
}
