/**
 * Gives new terms their identifiers. It finds the id space in which a file numbers its terms, reads
 * the ranges that a project allots to its editors, and picks numbers that nothing uses.
 */
@NullMarked
package org.ontoevolve.internal.idrange;

import org.jspecify.annotations.NullMarked;
