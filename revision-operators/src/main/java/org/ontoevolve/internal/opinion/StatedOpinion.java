package org.ontoevolve.internal.opinion;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * An opinion as somebody gave it. In the assertion, {@link Node#ANY} as the object makes it ∃P of
 * the subject, and as the subject ∃P⁻ of the object.
 */
public record StatedOpinion(Triple assertion, Opinion opinion, Origin origin) {
  /** Where an opinion is written. */
  public sealed interface Origin {}

  /** A triple that has no opinion, and so is certain. */
  public record Plain() implements Origin {}

  /** The node of an owl:Axiom or rdf:Statement. */
  public record Annotation(Node node) implements Origin {}

  /** A row of a table. */
  public record Row(String source, long line) implements Origin {}

  public StatedOpinion with(Opinion other) {
    return new StatedOpinion(assertion, other, origin);
  }
}
