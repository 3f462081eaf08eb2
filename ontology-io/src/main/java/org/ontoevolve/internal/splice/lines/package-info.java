/**
 * Edits N-Triples and N-Quads, where a statement is a line. Lines are compared as text, so nothing
 * but oddly spelled terms is parsed.
 */
@NullMarked
package org.ontoevolve.internal.splice.lines;

import org.jspecify.annotations.NullMarked;
