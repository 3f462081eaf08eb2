/**
 * Writes the difference between two documents as a change in KGCL. Each statement is tried with the
 * real reader, and is kept only if it brings the first document nearer to the second.
 */
@NullMarked
package org.ontoevolve.internal.kgcldiff;

import org.jspecify.annotations.NullMarked;
