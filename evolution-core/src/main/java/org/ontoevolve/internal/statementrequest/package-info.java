/**
 * Reads the edits of a change, in whatever language it came, as an edit of written statements. It
 * says what the request itself deletes and adds, and which statements of other terms must follow.
 */
@NullMarked
package org.ontoevolve.internal.statementrequest;

import org.jspecify.annotations.NullMarked;
