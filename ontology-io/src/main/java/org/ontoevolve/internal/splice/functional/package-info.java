/**
 * Edits a file in OWL functional syntax, one axiom at a time. A file that Protégé saved stays as
 * Protégé would save it, and a hand-written one keeps its layout and comments.
 */
@NullMarked
package org.ontoevolve.internal.splice.functional;

import org.jspecify.annotations.NullMarked;
