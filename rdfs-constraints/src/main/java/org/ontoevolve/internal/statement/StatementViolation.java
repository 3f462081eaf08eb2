package org.ontoevolve.internal.statement;

import java.util.List;
import org.apache.jena.graph.Node;

/**
 * What identifies a violation in every version, so that an old one can be told from a new one.
 *
 * @param constraint a name, such as {@link #UNSATISFIABLE} or that of a dependency
 * @param terms its class, its pair of classes in the order of terms, or its instance's bindings
 */
public record StatementViolation(String constraint, List<Node> terms) {
  /** The ontology has no model. This hides every other fault, and has no terms. */
  public static final String INCONSISTENT = "inconsistent";

  /** A named class can have no instance. */
  public static final String UNSATISFIABLE = "unsatisfiable";

  /** Two named classes are equivalent, although nobody wrote so. */
  public static final String EQUIVALENT = "equivalent";

  public StatementViolation {
    terms = List.copyOf(terms);
  }
}
