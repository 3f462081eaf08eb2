/**
 * The way from any outcome to its report, for adapters and the public API. Each package below
 * builds the {@code Report} of one kind of outcome, and decides nothing.
 */
@NullMarked
package org.ontoevolve.internal.report;

import org.jspecify.annotations.NullMarked;
