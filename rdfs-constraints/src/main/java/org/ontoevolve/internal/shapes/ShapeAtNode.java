package org.ontoevolve.internal.shapes;

import org.apache.jena.graph.Node;

/** A shape and a focus node: the unit in which results are found, kept and replaced. */
record ShapeAtNode(LinkedShape shape, Node focus) {}
