/**
 * Writes the file that results from a merge, once its statements are decided. It keeps our layout,
 * takes their lines as they wrote them, and puts open conflicts between git's markers.
 */
@NullMarked
package org.ontoevolve.internal.mergetext;

import org.jspecify.annotations.NullMarked;
