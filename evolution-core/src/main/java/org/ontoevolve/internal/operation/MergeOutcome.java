package org.ontoevolve.internal.operation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ontoevolve.internal.merge.MergeChoices;
import org.ontoevolve.internal.merge.MergedStatements;
import org.ontoevolve.internal.mergecheck.ClashMending;
import org.ontoevolve.internal.mergecheck.EditClash;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/**
 * What came of a merge. There is a merged document even with conflicts: it has each as ours does.
 *
 * @param statements the merge before it was checked
 * @param checked the knowledge base that the clashes were found in, which has the edits of both
 *     sides and the mending
 * @param patch turns ours into the merged document
 * @param inherited how many violations stay because a side has them; empty if the time ran out
 *     before that was known
 * @param cutShort whether the time ran out before the end of a mending that was asked for
 */
public record MergeOutcome(
    MergeDocuments documents,
    MergeChoices choices,
    MergedStatements statements,
    LoadedKb checked,
    Patch patch,
    List<OpenClash> clashes,
    Optional<ClashMending> mending,
    OptionalInt inherited,
    boolean cutShort,
    List<String> warnings)
    implements OperationOutcome {
  /**
   * A clash that is left to a person.
   *
   * @param theirVersion turns the merged document into the one that has their edits, and not ours
   */
  public record OpenClash(EditClash clash, Patch theirVersion) {}

  /** How many conflicts are left to a person. */
  public int openCount() {
    return statements.openConflicts().size() + clashes.size();
  }

  public Document document() {
    return documents.ours().apply(patch);
  }

  @Override
  public OutcomeStatus status() {
    if (openCount() > 0) {
      return OutcomeStatus.CONFLICT;
    }
    return inherited.isPresent() && mending.map(ClashMending::proven).orElse(true)
        ? OutcomeStatus.OPTIMAL
        : OutcomeStatus.FEASIBLE;
  }
}
