package org.ontoevolve.internal.dllite;

/**
 * An axiom that DL-Lite_FR cannot express.
 *
 * @param partlyUsed whether some of what it implies is reasoned with
 */
public record InexpressibleAxiom(TBoxAxiom axiom, boolean partlyUsed) {}
