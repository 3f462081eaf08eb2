package org.ontoevolve.internal.ded;

import org.apache.jena.graph.Node;

/** A place in a dependency's binding. Constants have places too, so joins treat all alike. */
public sealed interface BindingSlot {
  /** A universal or existential variable. */
  record Variable(String name) implements BindingSlot {}

  /** A fixed term. */
  record Constant(Node term) implements BindingSlot {}
}
