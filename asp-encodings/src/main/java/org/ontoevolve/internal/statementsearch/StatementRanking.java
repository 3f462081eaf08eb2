package org.ontoevolve.internal.statementsearch;

import java.util.List;

/**
 * The best results in order. Each is the best of those that lack some side-effect of every earlier
 * one, so none contains another.
 *
 * @param exhausted whether it is proven that there is no further one
 */
public record StatementRanking(List<StatementResult.Solved> results, boolean exhausted) {
  /** The ranking where none was asked for. */
  public static final StatementRanking NONE = new StatementRanking(List.of(), false);
}
