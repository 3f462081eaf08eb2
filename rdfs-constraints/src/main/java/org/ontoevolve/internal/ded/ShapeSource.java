package org.ontoevolve.internal.ded;

import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * The SHACL constraint that a dependency was compiled from, in the terms of a validation result.
 * Several dependencies, and several instances of one, may stand for the same result.
 *
 * @param shape the source shape; a blank one has the label that it got in its own file
 * @param component such as {@code sh:MinCountConstraintComponent}
 * @param pathSlot the slot with the predicate of the result path, or {@link #NO_SLOT}
 * @param inverse whether the path is the inverse of that predicate
 * @param valueSlot the slot with the offending value, or {@link #NO_SLOT}
 * @param messages the shape's {@code sh:message} literals
 * @param departure why standard SHACL may read the shape otherwise, whatever the data
 */
public record ShapeSource(
    Node shape,
    Node component,
    int pathSlot,
    boolean inverse,
    int focusSlot,
    int valueSlot,
    Node severity,
    List<Node> messages,
    @Nullable String departure) {
  /** In place of a slot: the result has no such part. */
  public static final int NO_SLOT = -1;

  public ShapeSource {
    messages = List.copyOf(messages);
  }
}
