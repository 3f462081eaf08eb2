/**
 * Keeps knowledge bases and their histories durably, in SQLite files or in PostgreSQL. It deals in
 * documents and patches, and knows nothing of constraints or HTTP.
 */
@NullMarked
package org.ontoevolve.internal.store;

import org.jspecify.annotations.NullMarked;
