/**
 * Random edits to real ontologies under the profile {@code el}. A fresh ELK, used through the OWL
 * API alone, judges the results and is the yardstick for their speed.
 */
@NullMarked
package org.ontoevolve.internal.benchmark.el;

import org.jspecify.annotations.NullMarked;
