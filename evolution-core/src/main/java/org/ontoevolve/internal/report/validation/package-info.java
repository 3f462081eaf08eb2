/**
 * The report of a validation, also in the vocabulary of SHACL. It says what is violated, what looks
 * like a slip, and what was not checked.
 */
@NullMarked
package org.ontoevolve.internal.report.validation;

import org.jspecify.annotations.NullMarked;
