/**
 * Violations under a statement profile, each with the chain of statements behind it. The reports of
 * validations, changes and repairs share them.
 */
@NullMarked
package org.ontoevolve.internal.report.justification;

import org.jspecify.annotations.NullMarked;
