/**
 * Reads and evaluates a user's SPARQL within limits on time and memory. A query can fetch nothing,
 * load no class and run no script.
 */
@NullMarked
package org.ontoevolve.internal.sandbox;

import org.jspecify.annotations.NullMarked;
