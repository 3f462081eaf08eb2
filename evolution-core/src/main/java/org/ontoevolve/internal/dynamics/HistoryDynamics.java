package org.ontoevolve.internal.dynamics;

import java.util.List;

/**
 * What a history suggests of each class and property, in the order of their IRIs.
 *
 * @param versions how many were observed
 * @param hasInstances whether any term has had facts, and not only annotations
 */
public record HistoryDynamics(int versions, List<TermBehaviour> terms, boolean hasInstances) {}
