/**
 * Results as text for editors and as JSON for programs. Reports only describe: nothing is decided
 * here.
 */
@NullMarked
package org.ontoevolve.internal.report;

import org.jspecify.annotations.NullMarked;
