/**
 * Edits an OBO file clause by clause. The touched terms are written anew, and only those of the new
 * lines that say something which the file lacks are merged into it.
 */
@NullMarked
package org.ontoevolve.internal.splice.obo;

import org.jspecify.annotations.NullMarked;
