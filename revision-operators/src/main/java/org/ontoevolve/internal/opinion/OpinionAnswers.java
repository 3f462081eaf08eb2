package org.ontoevolve.internal.opinion;

import java.util.List;
import org.apache.jena.graph.Node;

/**
 * The answers to a query, the most believed first.
 *
 * @param variables the names of the answered variables, of which an instance check has none
 */
public record OpinionAnswers(
    String query, List<String> variables, List<Row> rows, List<String> warnings) {
  /** The values of the variables, with the most general opinion on the query for them. */
  public record Row(List<Node> values, Opinion opinion) {}
}
