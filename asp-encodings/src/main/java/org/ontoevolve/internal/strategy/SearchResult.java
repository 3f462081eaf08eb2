package org.ontoevolve.internal.strategy;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;

/** How a search ended. Results are given as the facts that differ from the knowledge base. */
public sealed interface SearchResult {
  /**
   * A valid result that contains the change.
   *
   * @param proven whether no result is better
   * @param tie another result of the same cost, if one was found
   */
  record Found(IntList flips, boolean proven, Optional<IntList> tie) implements SearchResult {}

  /** No valid result contains the change. */
  record Infeasible() implements SearchResult {}

  /** The deadline came before any valid result. */
  record OutOfTime() implements SearchResult {}
}
