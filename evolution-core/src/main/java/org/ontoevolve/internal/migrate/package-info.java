/**
 * Carries data that uses an ontology across that ontology's replacements and merges. It rewrites
 * identifiers in tables and in RDF, and lists those that a person has to decide on.
 */
@NullMarked
package org.ontoevolve.internal.migrate;

import org.jspecify.annotations.NullMarked;
