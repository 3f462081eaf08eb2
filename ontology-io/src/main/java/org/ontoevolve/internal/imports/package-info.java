/**
 * The ontologies that a document imports, found as local files through an XML catalog. They are
 * only ever read, and nothing is fetched.
 */
@NullMarked
package org.ontoevolve.internal.imports;

import org.jspecify.annotations.NullMarked;
