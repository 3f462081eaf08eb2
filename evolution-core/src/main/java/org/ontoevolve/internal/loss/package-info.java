/**
 * What a change takes away without saying so: a term's last parent, a triple of a named graph. It
 * is worked out from the request and its patch, and leads the report.
 */
@NullMarked
package org.ontoevolve.internal.loss;

import org.jspecify.annotations.NullMarked;
