package org.ontoevolve.internal.explanation;

import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.inference.DedInstance;

/**
 * Why a side-effect is there.
 *
 * @param instance what would be violated without it
 * @param cause the request or earlier side-effect that brought that about; {@link FactTable#NONE}
 *     if the knowledge base had the violation already
 * @param witness whether the side-effect supplies a witness for an existential
 */
public record SideEffectReason(DedInstance instance, int cause, boolean witness) {}
