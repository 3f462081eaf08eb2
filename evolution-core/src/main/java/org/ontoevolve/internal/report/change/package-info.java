/**
 * The reports of a change or repair, and of its potential side-effects. They lead from each
 * side-effect back to the request, and warn of what may surprise.
 */
@NullMarked
package org.ontoevolve.internal.report.change;

import org.jspecify.annotations.NullMarked;
