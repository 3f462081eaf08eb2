package org.ontoevolve.internal.mergecheck;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;

/**
 * Edits of the two sides that bring violations only together. To take back those of either side
 * ends all of the violations.
 *
 * @param reasons justifications of those violations that do not merely follow from others
 */
public record EditClash(
    Set<StatementViolation> violations, List<Justification> reasons, List<MergedEdit> edits) {
  public List<MergedEdit> editsOf(MergeSide side) {
    return edits.stream().filter(edit -> edit.side() == side).toList();
  }

  /** The side that added a statement, unless both have it. */
  public Optional<MergeSide> sideOf(Triple main) {
    return edits.stream().filter(it -> it.addsAny(List.of(main))).map(MergedEdit::side).findFirst();
  }

  /** The merged graph, once some clashes are decided for a side. */
  public static StatementGraph decided(
      StatementGraph merged, List<EditClash> clashes, MergeSide kept) {
    return MergedEdit.undone(
        merged, clashes.stream().flatMap(it -> it.editsOf(kept.other()).stream()).toList());
  }

  boolean overlaps(EditClash other) {
    Set<Triple> mains = other.mains().collect(Collectors.toSet());
    return mains().anyMatch(mains::contains);
  }

  private Stream<Triple> mains() {
    return edits.stream()
        .flatMap(edit -> Stream.concat(edit.added().stream(), edit.deleted().stream()))
        .map(OwlStatement::main);
  }

  EditClash plus(EditClash other) {
    Set<StatementViolation> all = new LinkedHashSet<>(violations);
    all.addAll(other.violations);
    return new EditClash(
        all,
        Stream.concat(reasons.stream(), other.reasons.stream()).toList(),
        Stream.concat(edits.stream(), other.edits.stream()).distinct().toList());
  }
}
