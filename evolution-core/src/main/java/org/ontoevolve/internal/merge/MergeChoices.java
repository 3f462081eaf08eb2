package org.ontoevolve.internal.merge;

import java.util.List;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.idrange.MintingPolicy;

/**
 * How conflicts are to be settled.
 *
 * @param resolve whether to redirect new references to a replaced term
 * @param prefer the side that wins where a person has to choose. It settles no collision of
 *     identifiers, since that would drop a term.
 * @param renumber the side whose colliding terms get new identifiers; null to leave collisions open
 * @param minting from where those identifiers are taken
 * @param imports the quads of the imported ontologies, whose identifiers are taken too
 */
public record MergeChoices(
    boolean resolve,
    @Nullable MergeSide prefer,
    @Nullable MergeSide renumber,
    MintingPolicy minting,
    List<Quad> imports) {

  /** Settles nothing. */
  public static final MergeChoices NONE =
      new MergeChoices(false, null, null, MintingPolicy.AFTER_HIGHEST, List.of());

  /** These choices, which now also renumber theirs unless they name a side. */
  public MergeChoices resolving() {
    return new MergeChoices(
        true, prefer, renumber == null ? MergeSide.THEIRS : renumber, minting, imports);
  }

  public MergeChoices preferring(@Nullable MergeSide side) {
    return new MergeChoices(resolve, side, renumber, minting, imports);
  }

  public MergeChoices renumbering(@Nullable MergeSide side) {
    return new MergeChoices(resolve, prefer, side, minting, imports);
  }
}
