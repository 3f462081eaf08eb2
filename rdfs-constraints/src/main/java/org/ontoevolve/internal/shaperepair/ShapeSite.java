package org.ontoevolve.internal.shaperepair;

import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.parser.Shape;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.formula.Formula;
import org.ontoevolve.internal.statement.TripleState;

/**
 * A shape at a focus node.
 *
 * @param only the one value to look at, if the others do not matter
 */
record ShapeSite(Shape shape, Node focus, ShapePath path, @Nullable Node only) {
  ShapeSite(Shape shape, Node focus, @Nullable Node only) {
    this(shape, focus, ShapePath.of(shape), only);
  }

  /** The values that it may have, each with the condition under which it has it. */
  Map<Node, Formula<TripleState>> values(PathValues paths) {
    return only == null ? paths.of(focus, path) : Map.of(only, paths.leadsTo(focus, path, only));
  }

  /** The same, with the values of another property. */
  ShapeSite along(Node predicate) {
    return new ShapeSite(shape, focus, ShapePath.forward(predicate), only);
  }
}
