/**
 * Writes a document in another syntax, and reads the result back. What it then lacks or has gained
 * is told statement by statement.
 */
@NullMarked
package org.ontoevolve.internal.convert;

import org.jspecify.annotations.NullMarked;
