/** The report of how two files differ. It groups the statements by the term that they are about. */
@NullMarked
package org.ontoevolve.internal.report.diff;

import org.jspecify.annotations.NullMarked;
