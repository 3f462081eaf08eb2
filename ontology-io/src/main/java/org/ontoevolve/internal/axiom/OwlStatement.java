package org.ontoevolve.internal.axiom;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * One written triple, or one whole axiom with its blank nodes and annotations.
 *
 * @param main the triple that states the axiom, and so identifies the statement
 * @param triples all of its triples, the main one first. Statements may share a blank node; {@link
 *     StatementFinder#triplesOnlyOf} tells which triples go when some are deleted.
 */
public record OwlStatement(
    Triple main, OwlAxiom axiom, List<AxiomAnnotation> annotations, List<Triple> triples) {
  /** A remark on an axiom, such as the source of a definition, with the remarks on that. */
  public record AxiomAnnotation(Node property, Node value, List<AxiomAnnotation> annotations) {}
}
