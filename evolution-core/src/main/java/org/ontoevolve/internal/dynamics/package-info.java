/**
 * Learns from a stream of patches how the facts of each class and property behave. The categories
 * and meta-properties are those of a dynamic knowledge base, and can be written as constraints.
 */
@NullMarked
package org.ontoevolve.internal.dynamics;

import org.jspecify.annotations.NullMarked;
