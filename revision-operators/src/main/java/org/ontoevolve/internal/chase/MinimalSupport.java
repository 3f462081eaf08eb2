package org.ontoevolve.internal.chase;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A minimal set of facts from which a goal follows.
 *
 * @param facts their numbers, in ascending order
 * @param goal the number of one such goal
 */
public record MinimalSupport(IntList facts, int goal) {}
