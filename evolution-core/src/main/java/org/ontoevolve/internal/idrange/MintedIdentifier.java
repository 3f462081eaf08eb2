package org.ontoevolve.internal.idrange;

import org.apache.jena.graph.Node;

/**
 * The identifier that a new term got.
 *
 * @param name what the change called it, such as AUTOID:1
 * @param identifier the term as OBO spells it, such as CL:0000001, or else its IRI
 */
public record MintedIdentifier(String name, Node term, String identifier) {}
