/**
 * Merges what two sides did to the statements of one base, and finds the conflicts between them. It
 * works on documents in memory, and asks no checker.
 */
@NullMarked
package org.ontoevolve.internal.merge;

import org.jspecify.annotations.NullMarked;
