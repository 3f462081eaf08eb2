/**
 * Decodes triples as OWL 2 axioms, and groups them into statements: one triple, or one whole axiom
 * with its blank nodes and annotations. It looks up only the triples that it needs, and takes any
 * graph, however malformed.
 */
@NullMarked
package org.ontoevolve.internal.axiom;

import org.jspecify.annotations.NullMarked;
