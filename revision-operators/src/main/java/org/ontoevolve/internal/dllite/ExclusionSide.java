package org.ontoevolve.internal.dllite;

/** The place of a vertex on one side of the {@link NegativeAxiom} with that number. */
public record ExclusionSide(int exclusion, int side, TBoxVertex member) {}
