/**
 * Standard SHACL on the written graph. A set of shapes is read once, and a validator keeps its
 * results up to date from one version of the graph to the next.
 */
@NullMarked
package org.ontoevolve.internal.shapes;

import org.jspecify.annotations.NullMarked;
