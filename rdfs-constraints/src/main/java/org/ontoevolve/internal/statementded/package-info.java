/**
 * Checks dependencies against written statements. It keeps the tuples that the constraints need up
 * to date under edits, and traces a violation back to the statements behind it.
 */
@NullMarked
package org.ontoevolve.internal.statementded;

import org.jspecify.annotations.NullMarked;
