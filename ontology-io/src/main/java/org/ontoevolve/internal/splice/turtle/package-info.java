/**
 * Edits Turtle and TriG in place. A scan finds the blocks, the touched ones are parsed with their
 * positions, and each is written again from its own pieces and new ones in the file's layout.
 */
@NullMarked
package org.ontoevolve.internal.splice.turtle;

import org.jspecify.annotations.NullMarked;
