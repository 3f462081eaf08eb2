package org.ontoevolve.internal.rdf;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;

/** The quads that leave and enter a document. The default graph is {@link Quad#defaultGraphIRI}. */
public record Patch(List<Quad> deleted, List<Quad> added) {
  /** The patch that changes nothing. */
  public static final Patch EMPTY = new Patch(List.of(), List.of());

  public Patch {
    deleted = List.copyOf(deleted);
    added = List.copyOf(added);
  }

  public boolean hasBlankNodes() {
    return Stream.concat(deleted.stream(), added.stream())
        .flatMap(quad -> Stream.of(quad.getGraph(), quad.getSubject(), quad.getObject()))
        .anyMatch(Node::isBlank);
  }
}
