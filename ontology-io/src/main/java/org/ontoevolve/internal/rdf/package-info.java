/**
 * RDF files as sorted quads over numbered terms. Reading and writing know nothing of facts or
 * constraints.
 */
@NullMarked
package org.ontoevolve.internal.rdf;

import org.jspecify.annotations.NullMarked;
