package org.ontoevolve.internal.shaperepair;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.ViolationConditions;

/** The validation result behind a justification. */
record ShapeFinding(ShapeResult result, ViolationConditions conditions)
    implements Justification.Finding {
  static Justification justify(
      ShapeResult result, StatementGraph graph, ViolationConditions conditions) {
    return new Justification(
        result.violation(),
        "A node must meet this constraint of its shapes.",
        links(result, graph),
        List.of(),
        Optional.of(new ShapeFinding(result, conditions)));
  }

  static Optional<ShapeResult> of(Justification justification) {
    return justification.finding().orElse(null) instanceof ShapeFinding finding
        ? Optional.of(finding.result())
        : Optional.empty();
  }

  /** The triples that a result names, if its path is one step long. */
  static List<Triple> links(ShapeResult result, StatementGraph graph) {
    Node focus = result.focus();
    Node value = result.value();
    if (result.path() instanceof P_Link link) {
      Node predicate = link.getNode();
      return (value == null ? graph.triples().objects(focus, predicate) : List.of(value))
          .stream()
              .sorted(NodeOrder.INSTANCE)
              .map(object -> Triple.create(focus, predicate, object))
              .filter(triple -> value == null || graph.contains(triple))
              .toList();
    } else if (result.path() instanceof P_Inverse inverse
        && inverse.getSubPath() instanceof P_Link link) {
      Node predicate = link.getNode();
      return (value == null ? graph.triples().subjects(predicate, focus) : List.of(value))
          .stream()
              .sorted(NodeOrder.INSTANCE)
              .map(subject -> Triple.create(subject, predicate, focus))
              .filter(triple -> value == null || graph.contains(triple))
              .toList();
    }
    return List.of();
  }
}
