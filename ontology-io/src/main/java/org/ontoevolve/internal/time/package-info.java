/**
 * Time limits and cancellation. Java code polls a deadline, and native code is interrupted by it.
 */
@NullMarked
package org.ontoevolve.internal.time;

import org.jspecify.annotations.NullMarked;
