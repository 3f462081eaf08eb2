/**
 * SHACL shapes as a checker of the statement search. It turns each validation result into the
 * condition under which that result is gone, and offers the edits that could bring this about.
 */
@NullMarked
package org.ontoevolve.internal.shaperepair;

import org.jspecify.annotations.NullMarked;
