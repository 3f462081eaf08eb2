/**
 * Finds the best side-effects under a statement profile. Checkers turn violations into clauses, and
 * clingo chooses among the edits, until its choice violates nothing.
 */
@NullMarked
package org.ontoevolve.internal.statementsearch;

import org.jspecify.annotations.NullMarked;
