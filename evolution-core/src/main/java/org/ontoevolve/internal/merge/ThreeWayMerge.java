package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.idrange.SpareIdentifiers;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/**
 * Merges what two sides added and deleted since their base. To resolve a conflict, it rewrites a
 * side as if its editor had known of the other's work, and compares again. So what a renumbering or
 * a redirection brings about is merged, and searched for conflicts, like any other edit.
 */
public final class ThreeWayMerge {
  private final MergeChoices choices;
  private final List<MergeConflict> resolved = new ArrayList<>();
  private final List<MergedStatements.Renumbering> renumberings = new ArrayList<>();
  private final List<MergedStatements.Renumbering> followed = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Document base;
  private Document ours;
  private Document theirs;
  private MergeRound round;

  private ThreeWayMerge(Document base, Document ours, Document theirs, MergeChoices choices) {
    this.base = base;
    this.ours = ours;
    this.theirs = theirs;
    this.choices = choices;
    this.round = new MergeRound(base, ours, theirs, choices.imports());
  }

  /**
   * Merges three documents.
   *
   * @throws org.ontoevolve.error.InputException if terms are to be renumbered, and the range is
   *     unknown or full
   */
  public static MergedStatements of(
      Document base, Document ours, Document theirs, MergeChoices choices) {
    ThreeWayMerge merge = new ThreeWayMerge(base, ours, theirs, choices);
    if (choices.renumber() != null) {
      merge.renumber(choices.renumber());
    }
    Arrays.stream(MergeSide.values()).forEach(merge::followRenumberings);
    if (choices.resolve()) {
      Arrays.stream(MergeSide.values()).forEach(merge::followRenamings);
      Arrays.stream(MergeSide.values()).forEach(merge::redirect);
    }
    MergedStatements last = merge.round.result(choices.prefer());
    return new MergedStatements(
        ours.equals(merge.ours)
            ? last.patch()
            : DocumentDiff.patch(ours, merge.ours.apply(last.patch())),
        Stream.concat(merge.resolved.stream(), last.conflicts().stream()).toList(),
        List.copyOf(merge.renumberings),
        List.copyOf(merge.followed),
        last.headerChoices(),
        last.ours(),
        last.theirs(),
        List.copyOf(merge.warnings));
  }

  private void renumber(MergeSide side) {
    MergeInput input = round.sides().side(side).input();
    MergeInput old = round.sides().base();
    Map<Node, String> labels = new LinkedHashMap<>();
    for (Disputes.Dispute dispute : round.disputes()) {
      if (dispute.kind() instanceof ConflictKind.IdentifierCollision) {
        labels.put(dispute.term(), input.label(dispute.term()));
        resolved.add(round.conflict(dispute, MergeConflict.Settlement.RENUMBERED, Patch.EMPTY));
      }
    }
    if (labels.isEmpty()) {
      return;
    }
    Map<Node, Node> spare =
        new SpareIdentifiers(List.of(base, ours, theirs), choices.imports(), choices.minting())
            .replacing(labels, warnings::add);
    spare.forEach(
        (from, to) ->
            renumberings.add(new MergedStatements.Renumbering(side, from, to, input.label(from))));
    TermRewriter rewriter = new TermRewriter(spare, input, text -> !old.mentions(text));
    rewrite(side, rewriter.patch(input.quads().filter(quad -> !old.holds(quad))));
  }

  /** This needs no option: left where they are, a side's edits would be about another term. */
  private void followRenumberings(MergeSide side) {
    if (round.disputes().stream()
        .noneMatch(it -> it.kind() instanceof ConflictKind.IdentifierReused)) {
      return;
    }
    MergeInput input = round.sides().side(side).input();
    MergeInput old = round.sides().base();
    Map<Node, Node> moves =
        new ReusedIdentifiers(round.sides(), round.sides().side(side.other())).clearMoves();
    moves.forEach(
        (from, to) ->
            followed.add(new MergedStatements.Renumbering(side, from, to, old.label(from))));
    if (!moves.isEmpty()) {
      base = base.apply(new TermRewriter(moves, old, text -> true).patch(old.quads()));
      rewrite(side, new TermRewriter(moves, input, text -> true).patch(input.quads()));
    }
  }

  /** With a new identifier in the base too, a side's edits of the term merge with the other's. */
  private void followRenamings(MergeSide side) {
    MergeInput input = round.sides().side(side).input();
    MergeInput old = round.sides().base();
    MergeInput renamer = round.sides().side(side.other()).input();
    Map<Node, Node> renamed = new LinkedHashMap<>();
    forEachReplaced(
        side,
        (dispute, kind) -> {
          Node next = kind.replacement();
          if (kind.how() == ConflictKind.Retirement.RENAMED
              && next != null
              && !input.mentions(next)
              && renamer.mentions(next)
              && !renamed.containsValue(next)) {
            renamed.put(dispute.term(), next);
            resolved.add(round.conflict(dispute, MergeConflict.Settlement.REDIRECTED, Patch.EMPTY));
          }
        });
    if (!renamed.isEmpty()) {
      base = base.apply(new TermRewriter(renamed, old, text -> false).patch(old.quads()));
      rewrite(side, new TermRewriter(renamed, input, text -> false).patch(input.quads()));
    }
  }

  private void redirect(MergeSide side) {
    Map<Node, Node> replacements = new LinkedHashMap<>();
    forEachReplaced(
        side,
        (dispute, kind) ->
            replacements.put(dispute.term(), Objects.requireNonNull(kind.replacement())));
    ReferenceRedirection redirection =
        new ReferenceRedirection(round.sides(), round.sides().side(side), replacements);
    forEachReplaced(
        side,
        (dispute, kind) -> {
          if (!redirection.references(dispute.term()).isEmpty()) {
            resolved.add(round.conflict(dispute, MergeConflict.Settlement.REDIRECTED, Patch.EMPTY));
          }
        });
    if (!replacements.isEmpty()) {
      rewrite(side, redirection.patch());
    }
  }

  /** Visits the conflicts in which a side uses a term that the other has replaced. */
  private void forEachReplaced(
      MergeSide user, BiConsumer<Disputes.Dispute, ConflictKind.RetiredTermUsed> action) {
    for (Disputes.Dispute dispute : round.disputes()) {
      if (dispute.kind() instanceof ConflictKind.RetiredTermUsed kind
          && kind.retiredBy() != user
          && kind.replacement() != null) {
        action.accept(dispute, kind);
      }
    }
  }

  private void rewrite(MergeSide side, Patch patch) {
    if (side == MergeSide.OURS) {
      ours = ours.apply(patch);
    } else {
      theirs = theirs.apply(patch);
    }
    round = new MergeRound(base, ours, theirs, choices.imports());
  }
}
