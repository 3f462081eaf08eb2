/**
 * The report of a merge. It says first what was renumbered and what a person must decide, and then
 * what was settled and what came from each side.
 */
@NullMarked
package org.ontoevolve.internal.report.merge;

import org.jspecify.annotations.NullMarked;
