/**
 * SPARQL over a knowledge base: queries are answered from its indexes, and updates become the edits
 * of a change. Jena parses and evaluates, shut off from the network, from files and from classes.
 */
@NullMarked
package org.ontoevolve.internal.sparql;

import org.jspecify.annotations.NullMarked;
