/**
 * The report of a change or repair under a statement profile. It says first what the reader must
 * decide, and then why each side-effect is needed.
 */
@NullMarked
package org.ontoevolve.internal.report.statementchange;

import org.jspecify.annotations.NullMarked;
