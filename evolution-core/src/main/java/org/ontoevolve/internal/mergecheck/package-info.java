/**
 * Finds the violations that a merge brings and neither side has. It traces each to the edits that
 * clash, and has the search mend it by taking some of them back.
 */
@NullMarked
package org.ontoevolve.internal.mergecheck;

import org.jspecify.annotations.NullMarked;
