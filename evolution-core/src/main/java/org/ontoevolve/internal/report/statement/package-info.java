/**
 * Terms, statements and patches as every report shows them. People get labels and whole axioms, and
 * programs get N-Triples.
 */
@NullMarked
package org.ontoevolve.internal.report.statement;

import org.jspecify.annotations.NullMarked;
