package org.ontoevolve.internal.shacl;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.inference.PlaceholderFactory;

/** Decides what kind of placeholder can stand for a value that a property shape requires. */
final class RequiredValues {
  private static final String IRI = "";

  private final ShapesGraph shapes;
  private final Map<PropertyPath, Set<String>> byPath = new HashMap<>();

  RequiredValues(ShapesGraph shapes) {
    this.shapes = shapes;
    for (Node shape : shapes.all()) {
      shapes
          .simplePath(shape)
          .ifPresent(
              path ->
                  byPath.computeIfAbsent(path, unused -> new TreeSet<>()).addAll(own(shape, true)));
    }
  }

  /**
   * The datatypes of the placeholders to try, with the empty string for an IRI. Where the shape
   * does not settle it, another on the same path may, so their kinds are offered too.
   */
  Set<String> datatypes(Node shape, PropertyPath path) {
    Set<String> datatypes = own(shape, false);
    if (datatypes.isEmpty()) {
      datatypes.add(IRI);
      datatypes.addAll(byPath.getOrDefault(path, Set.of()));
    }
    return datatypes;
  }

  /** Whether the shape asks of its values something that a placeholder cannot be. */
  boolean rulesOutPlaceholders(Node shape) {
    return shapes.onValues(shape, false).stream()
        .anyMatch(
            p ->
                switch (p.name()) {
                  case "in", "minInclusive", "minExclusive", "maxInclusive", "maxExclusive" -> true;
                  case "datatype" ->
                      p.value().isURI() && !PlaceholderFactory.fits(p.value().getURI());
                  case "nodeKind" -> ShapesGraph.local(p.value()).equals("BlankNode");
                  case "pattern" ->
                      !ShapeFormulas.test(shapes, p)
                          .passes(NodeFactory.createURI("urn:ontoevolve:placeholder:0123456789ab"));
                  default -> false;
                });
  }

  private Set<String> own(Node shape, boolean alternatives) {
    Set<String> datatypes = new TreeSet<>();
    boolean literal = false;
    for (ShapesGraph.Parameter p : shapes.onValues(shape, alternatives)) {
      if (p.name().equals("datatype")
          && p.value().isURI()
          && PlaceholderFactory.fits(p.value().getURI())) {
        datatypes.add(p.value().getURI());
      }
      literal |=
          p.name().equals("nodeKind")
              && Set.of("Literal", "BlankNodeOrLiteral").contains(ShapesGraph.local(p.value()));
    }
    if (literal && datatypes.isEmpty()) {
      datatypes.add(BuiltInTerms.XSD + "string");
    }
    return datatypes;
  }
}
