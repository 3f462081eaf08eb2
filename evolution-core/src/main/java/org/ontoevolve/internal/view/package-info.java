/**
 * A knowledge base as quads that can be matched by pattern, straight from its indexes. A view shows
 * what is written, or also what is implied, or what is written once some edits have been made.
 */
@NullMarked
package org.ontoevolve.internal.view;

import org.jspecify.annotations.NullMarked;
