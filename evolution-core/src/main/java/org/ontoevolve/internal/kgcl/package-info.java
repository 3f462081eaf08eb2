/**
 * Reads the Knowledge Graph Change Language, as kgcl-java and the Python tools spell it. Each
 * statement is checked against the knowledge base and becomes edits of its triples.
 */
@NullMarked
package org.ontoevolve.internal.kgcl;

import org.jspecify.annotations.NullMarked;
