/** The report of a conversion. It lists what the new syntax cannot hold, and what it adds. */
@NullMarked
package org.ontoevolve.internal.report.convert;

import org.jspecify.annotations.NullMarked;
