package org.ontoevolve.internal.report.shape;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.shapevalue.ValueCorrections;

/** What a person could write to end a result of a shape without losing data. */
public final class ShapeRemedies {
  private ShapeRemedies() {}

  /** A sentence on the slip that a result most likely comes from, in the data or in the shape. */
  public static Optional<String> of(ShapeResult result, StatementDisplay display) {
    Node value = result.value();
    if (result.component().equals(SHACL.ClosedConstraintComponent)) {
      return result.path() instanceof P_Link link && link.getNode().equals(RDF.Nodes.type)
          ? Optional.of(
              "The shape does not allow rdf:type. Give it sh:ignoredProperties (rdf:type).")
          : Optional.empty();
    }
    Shape shape = display.shapes().parsed().getShape(result.shape());
    if (value == null || shape == null || !value.isLiteral()) {
      return Optional.empty();
    }
    String lack =
        display.shapes().graph().contains(result.shape(), SHACL.class_, Node.ANY)
            ? ", and give it its class"
            : "";
    return ValueCorrections.of(value, List.of(shape), node -> true)
        .map(
            better ->
                "Write %s in place of %s%s."
                    .formatted(display.term(better), display.term(value), lack));
  }
}
