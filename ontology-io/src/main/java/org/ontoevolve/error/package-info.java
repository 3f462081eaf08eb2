/**
 * The exceptions that callers can meet. Their messages are written for the person who gave the
 * input.
 */
@NullMarked
package org.ontoevolve.error;

import org.jspecify.annotations.NullMarked;
