package org.ontoevolve.internal.merge;

import java.util.List;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.rdf.Patch;

/**
 * The result of a three-way merge.
 *
 * @param patch turns ours into the merged document. Open conflicts stay as ours has them.
 * @param conflicts the open and the settled ones
 * @param followed the terms of the base that the other side had renumbered, each with the side
 *     whose edits went after it
 * @param ours what our side did to the base, after any renumbering and redirection
 * @param theirs likewise for their side
 */
public record MergedStatements(
    Patch patch,
    List<MergeConflict> conflicts,
    List<Renumbering> renumberings,
    List<Renumbering> followed,
    List<HeaderChoice> headerChoices,
    StatementChanges ours,
    StatementChanges theirs,
    List<String> warnings) {

  /** One side's term got a new identifier. The label is empty if the term has none. */
  public record Renumbering(MergeSide side, Node from, Node to, String label) {}

  /** Both sides changed a date, a version or the like, and one side's value was taken. */
  public record HeaderChoice(
      Node subject, Node property, MergeSide taken, List<Node> kept, List<Node> dropped) {}

  public List<MergeConflict> openConflicts() {
    return conflicts.stream().filter(MergeConflict::isOpen).toList();
  }
}
