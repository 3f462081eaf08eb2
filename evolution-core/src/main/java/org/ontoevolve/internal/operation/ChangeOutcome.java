package org.ontoevolve.internal.operation;

import java.util.List;
import java.util.SortedMap;
import org.ontoevolve.internal.idrange.MintedIdentifier;
import org.ontoevolve.internal.inplace.FileOrigin;

/** What came of a change or repair, under any profile. */
public sealed interface ChangeOutcome extends PatchOutcome
    permits EvolutionOutcome, StatementOutcome {
  LoadedKb before();

  /** The new knowledge base. */
  LoadedKb after();

  /** The identifiers that the change's AUTOID names got. */
  List<MintedIdentifier> minted();

  /** The highest level among the side-effects, or 0. */
  int level();

  /** The number of edits at each level. */
  SortedMap<Integer, Integer> counts();

  /**
   * The outcome of each ranked result, the best first. Picking one sets the limits aside, but it
   * has to be admitted like any other.
   */
  List<? extends ChangeOutcome> alternatives();

  @Override
  default FileOrigin origin() {
    return before().origin();
  }
}
