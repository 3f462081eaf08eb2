/**
 * Words the results of SHACL shapes for a data steward. They are grouped by shape and path, and say
 * what each node needs.
 */
@NullMarked
package org.ontoevolve.internal.report.shape;

import org.jspecify.annotations.NullMarked;
