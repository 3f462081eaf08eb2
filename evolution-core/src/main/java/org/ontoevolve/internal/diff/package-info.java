/**
 * Compares two documents. Blank nodes are labelled by their content, so neither the labels in a
 * file nor its order count.
 */
@NullMarked
package org.ontoevolve.internal.diff;

import org.jspecify.annotations.NullMarked;
