package org.ontoevolve.internal.clingo;

import java.util.List;

/**
 * The result of a search. Both lists are empty when there is no model.
 *
 * @param outcome how the search ended
 * @param atoms what the best model shows, in no particular order
 * @param cost that model's sum for each priority in the ground program, the highest first
 */
public record SolveResult(SolveStatus outcome, List<ClingoAtom> atoms, List<Long> cost) {
  /** Copies the lists. */
  public SolveResult {
    atoms = List.copyOf(atoms);
    cost = List.copyOf(cost);
  }

  static SolveResult withoutModel(SolveStatus outcome) {
    return new SolveResult(outcome, List.of(), List.of());
  }

  /** Whether a model was found, proven best or not. */
  public boolean hasModel() {
    return outcome == SolveStatus.OPTIMAL || outcome == SolveStatus.SATISFIABLE;
  }
}
