/**
 * The report of how terms behave over a history. It groups them by category, each with its
 * evidence.
 */
@NullMarked
package org.ontoevolve.internal.report.dynamics;

import org.jspecify.annotations.NullMarked;
