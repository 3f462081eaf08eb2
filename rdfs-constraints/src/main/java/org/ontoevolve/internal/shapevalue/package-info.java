/**
 * Proposes values for a repair under shapes: the correction of a faulty one, and placeholders for a
 * missing one. It looks at the term alone, so the validator judges whether a proposal helps.
 */
@NullMarked
package org.ontoevolve.internal.shapevalue;

import org.jspecify.annotations.NullMarked;
