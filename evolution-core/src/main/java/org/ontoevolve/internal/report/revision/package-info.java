/**
 * The reports of the revision operators: assertions, opinions and kernels. Each says what goes,
 * what stays, and by which axioms or rules.
 */
@NullMarked
package org.ontoevolve.internal.report.revision;

import org.jspecify.annotations.NullMarked;
