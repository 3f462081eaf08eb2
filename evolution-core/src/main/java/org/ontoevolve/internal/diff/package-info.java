/**
 * Compares two documents by triple, by statement and by term. Blank nodes are labelled by their
 * content, so neither the labels in a file nor its order count.
 */
@NullMarked
package org.ontoevolve.internal.diff;

import org.jspecify.annotations.NullMarked;
