package org.ontoevolve.shaperepairs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.ShaclPaths;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.validation.Severity;
import org.apache.jena.shacl.validation.VLib;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;

/**
 * What Jena's validator finds in a graph, warnings and notes aside. Nothing of the product takes
 * part.
 *
 * @param excess for each violation, a number that grows as its count moves away from its bound
 */
record JenaVerdict(Map<Finding, Integer> excess) {
  /** A violation's identity. The component is named as its parameter is, with a capital. */
  record Finding(
      Node focus, Node shape, String component, @Nullable Path path, @Nullable Node value) {
    /** Writing a file renames its blank nodes. */
    Finding withoutLabels() {
      return new Finding(
          focus.isBlank() ? Node.ANY : focus,
          shape,
          component,
          path,
          value != null && value.isBlank() ? Node.ANY : value);
    }
  }

  static JenaVerdict of(Shapes shapes, Graph data) {
    Map<Finding, Integer> excess = new HashMap<>();
    for (ReportEntry entry : ShaclValidator.get().validate(shapes, data).getEntries()) {
      if (!List.of(Severity.Info, Severity.Warning).contains(entry.severity())) {
        String component =
            entry.sourceConstraintComponent().getLocalName().replace("ConstraintComponent", "");
        excess.put(
            new Finding(
                entry.focusNode(), entry.source(), component, entry.resultPath(), entry.value()),
            component.endsWith("MinCount")
                ? -count(entry, shapes, data)
                : component.endsWith("MaxCount") ? count(entry, shapes, data) : 0);
      }
    }
    return new JenaVerdict(excess);
  }

  Set<Finding> findings() {
    return excess.keySet();
  }

  /** The violations that another verdict lacks, or has closer to their bounds. */
  Set<Finding> newSince(JenaVerdict old) {
    return findings().stream()
        .filter(found -> excess.get(found) > old.excess.getOrDefault(found, Integer.MIN_VALUE))
        .collect(Collectors.toSet());
  }

  /** This verdict with all blank nodes as one, and their violations as the worst of them. */
  JenaVerdict withoutLabels() {
    Map<Finding, Integer> merged = new HashMap<>();
    excess.forEach((found, by) -> merged.merge(found.withoutLabels(), by, Math::max));
    return new JenaVerdict(merged);
  }

  private static int count(ReportEntry entry, Shapes shapes, Graph data) {
    Set<Node> values = ShaclPaths.valueNodes(data, entry.focusNode(), entry.resultPath());
    if (!entry.sourceConstraintComponent().getLocalName().startsWith("Qualified")) {
      return values.size();
    }
    Node inner = G.getOneSP(shapes.getGraph(), entry.source(), SHACL.qualifiedValueShape);
    Graph graph = shapes.getGraph();
    List<Node> siblings =
        graph.contains(entry.source(), SHACL.qualifiedValueShapesDisjoint, NodeValue.TRUE.asNode())
            ? G.listPO(graph, SHACL.property, entry.source()).stream()
                .flatMap(parent -> G.listSP(graph, parent, SHACL.property).stream())
                .flatMap(property -> G.listSP(graph, property, SHACL.qualifiedValueShape).stream())
                .filter(other -> !other.equals(inner))
                .toList()
            : List.of();
    return (int)
        values.stream()
            .filter(value -> conforms(value, inner, shapes, data))
            .filter(
                value -> siblings.stream().noneMatch(other -> conforms(value, other, shapes, data)))
            .count();
  }

  private static boolean conforms(Node value, Node shape, Shapes shapes, Graph data) {
    ValidationContext context = ValidationContext.create(shapes, data);
    VLib.validateShape(context, data, shapes.getShape(shape), value);
    return !context.hasViolation();
  }
}
