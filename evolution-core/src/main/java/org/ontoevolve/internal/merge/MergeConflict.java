package org.ontoevolve.internal.merge;

import java.util.List;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.rdf.Patch;

/**
 * Edits of the two sides that do not merge. The three lists hold the statements in dispute, as each
 * document has them before any renumbering or redirection that settles this conflict.
 *
 * @param term the term that it is about; a blank node if no named term is near
 * @param theirVersion for an open conflict, the patch that gives theirs' version once the merge's
 *     own patch is applied; else empty
 */
public record MergeConflict(
    Node term,
    ConflictKind kind,
    List<KeyedStatement> base,
    List<KeyedStatement> ours,
    List<KeyedStatement> theirs,
    Settlement settlement,
    Patch theirVersion) {

  /** What became of a conflict. */
  public enum Settlement {
    OPEN,
    TOOK_OURS,
    TOOK_THEIRS,
    RENUMBERED,
    REDIRECTED
  }

  /** The statements in dispute as one side has them. */
  public List<KeyedStatement> of(MergeSide side) {
    return side == MergeSide.OURS ? ours : theirs;
  }

  public boolean isOpen() {
    return settlement == Settlement.OPEN;
  }
}
