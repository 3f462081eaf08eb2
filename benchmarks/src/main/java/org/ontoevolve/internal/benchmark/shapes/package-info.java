/**
 * Times a repair and single changes under SHACL shapes against Jena's validation of the same file.
 * Jena also judges the results.
 */
@NullMarked
package org.ontoevolve.internal.benchmark.shapes;

import org.jspecify.annotations.NullMarked;
