package org.ontoevolve.internal.el;

import java.util.List;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.statement.Justification;

/**
 * The classes that can have no instance, told apart by whether the fault is their own.
 *
 * @param roots a justification for each class that does not inherit the fault from another
 * @param derived the others, in the order of terms
 */
public record UnsatisfiableClasses(List<Justification> roots, List<Node> derived) {}
