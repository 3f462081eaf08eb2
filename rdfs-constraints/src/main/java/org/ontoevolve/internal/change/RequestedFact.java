package org.ontoevolve.internal.change;

/**
 * A fact that must hold in the result, or must not.
 *
 * @param asked false for a fact that goes only because it is no longer implied
 */
public record RequestedFact(int fact, boolean holds, boolean asked) {}
