/** Edits a file in Manchester syntax in place. Only the list items of changed axioms differ. */
@NullMarked
package org.ontoevolve.internal.splice.manchester;

import org.jspecify.annotations.NullMarked;
