/**
 * Learns from a series of versions which terms and branches of a schema are stable, which churn,
 * and which changes were undone. It holds two versions at a time, and little of each change.
 */
@NullMarked
package org.ontoevolve.internal.stability;

import org.jspecify.annotations.NullMarked;
