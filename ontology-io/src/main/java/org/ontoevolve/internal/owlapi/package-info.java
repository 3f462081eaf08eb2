/**
 * Reads and writes OWL functional syntax, Manchester syntax and OWL/XML through the OWL API, and
 * translates between its axioms and triples. Nothing here loads an import.
 */
@NullMarked
package org.ontoevolve.internal.owlapi;

import org.jspecify.annotations.NullMarked;
