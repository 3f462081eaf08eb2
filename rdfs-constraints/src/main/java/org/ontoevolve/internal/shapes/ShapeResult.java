package org.ontoevolve.internal.shapes;

import java.util.Comparator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.statement.StatementViolation;

/**
 * One result of SHACL validation.
 *
 * @param shape the source shape, as a node of the shapes graph
 * @param severityIri the shape's {@code sh:severity}, which may be a project's own
 * @param messages the shape's {@code sh:message}s, as literals
 * @param language the tag that {@code sh:uniqueLang} found twice, and empty for any other component
 * @param count the number of values that a minimum or maximum count found, qualified or not, or
 *     that share a language, and {@link #NO_COUNT} for any other component
 * @param sourceConstraint the value of {@code sh:sparql} that gave the result
 */
public record ShapeResult(
    Node focus,
    Node shape,
    Node component,
    @Nullable Path path,
    @Nullable Node value,
    Node severityIri,
    List<Node> messages,
    String language,
    int count,
    @Nullable Node sourceConstraint) {
  public static final int NO_COUNT = -1;

  /** By focus node, shape, value, component and path. */
  public static final Comparator<ShapeResult> ORDER =
      Comparator.comparing(ShapeResult::focus, NodeOrder.INSTANCE)
          .thenComparing(ShapeResult::shape, NodeOrder.INSTANCE)
          .thenComparing(ShapeResult::value, Comparator.nullsFirst(NodeOrder.INSTANCE))
          .thenComparing(ShapeResult::component, NodeOrder.INSTANCE)
          .thenComparing(ShapeResult::pathTerm, NodeOrder.INSTANCE)
          .thenComparing(ShapeResult::sourceConstraint, Comparator.nullsFirst(NodeOrder.INSTANCE))
          .thenComparing(ShapeResult::language)
          .thenComparingInt(ShapeResult::count)
          .thenComparing(result -> result.messages().toString());

  public ShapeResult {
    messages = List.copyOf(messages);
  }

  public ShapeSeverity severity() {
    return ShapeSeverity.of(severityIri);
  }

  /**
   * The result's identity. Its constraint is the component's IRI, and its terms are the focus node,
   * the shape, the path ({@code rdf:nil} for none) and the value if there is one.
   */
  public StatementViolation violation() {
    return new StatementViolation(
        component.toString(),
        value == null
            ? List.of(focus, shape, pathTerm())
            : List.of(focus, shape, pathTerm(), value));
  }

  private Node pathTerm() {
    if (path == null) {
      return RDF.Nodes.nil;
    }
    return path instanceof P_Link link
        ? link.getNode()
        : NodeFactory.createLiteralString(path.toString());
  }
}
