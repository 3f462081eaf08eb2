/**
 * Reads and writes the OBO flat file format. Its stanzas map to the triples of the OWL release, as
 * the OBO 1.4 specification has it.
 */
@NullMarked
package org.ontoevolve.internal.obo;

import org.jspecify.annotations.NullMarked;
