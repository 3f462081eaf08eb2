package org.ontoevolve.internal.explanation;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A result with a reason for each side-effect.
 *
 * @param flips the facts that differ from the knowledge base; side-effects of an unproven result
 *     that turned out to have no reason are left out
 * @param reasons by fact, each after its cause
 */
public record ExplainedResult(IntList flips, Int2ObjectMap<SideEffectReason> reasons) {}
