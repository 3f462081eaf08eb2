package org.ontoevolve.internal.report.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.merge.ConflictKind;
import org.ontoevolve.internal.merge.MergeConflict;
import org.ontoevolve.internal.merge.MergeSide;
import org.ontoevolve.internal.mergecheck.EditClash;
import org.ontoevolve.internal.mergecheck.MergedEdit;
import org.ontoevolve.internal.operation.MergeOutcome;
import org.ontoevolve.internal.report.justification.JustificationText;
import org.ontoevolve.internal.report.model.LongLines;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;

/**
 * Lists the conflicts that are open, with the flags that would settle them, and then the others.
 */
final class ConflictsSection {
  private static final int CONFLICTS = 30;
  private static final int PER_VERSION = 6;

  private final MergeOutcome outcome;
  private final MergeWording words;
  private final ReportOutline outline;

  ConflictsSection(MergeOutcome outcome, MergeWording words, ReportOutline outline) {
    this.outcome = outcome;
    this.words = words;
    this.outline = outline;
  }

  void write() {
    if (outcome.openCount() > 0) {
      outline.section("To decide");
      outline.each(1, outcome.statements().openConflicts(), CONFLICTS, this::writeOpen);
      outline.each(1, outcome.clashes(), CONFLICTS, open -> writeClash(open.clash()));
    }
    List<MergeConflict> settled =
        words.settled().stream()
            .filter(it -> it.settlement() != MergeConflict.Settlement.RENUMBERED)
            .toList();
    if (!settled.isEmpty()) {
      outline.section("Settled");
      outline.each(
          1,
          settled,
          CONFLICTS,
          conflict -> {
            writeConflict(conflict);
            outline.item(2, "Settled: " + settlement(conflict) + ".");
          });
    }
  }

  private void writeOpen(MergeConflict conflict) {
    writeConflict(conflict);
    List<String> flags = MergeWording.flags(conflict.kind(), outcome.choices());
    outline.item(
        2,
        (conflict.kind().needsRenumbering()
                ? "To keep both terms, settle it with "
                : "Settle it with ")
            + String.join(" or ", flags)
            + ".");
  }

  /** The labels tell a collision, so its statements wait for the full report. */
  private void writeConflict(MergeConflict conflict) {
    outline.item(1, words.message(conflict));
    if (conflict.kind() instanceof ConflictKind.IdentifierCollision && !outline.isFull()) {
      return;
    }
    if (words.isRest(conflict)) {
      outline.item(2, "The new references to it were redirected to the replacement.");
    }
    Optional<MergeSide> user = userOfOldTerm(conflict.kind()).filter(unused -> !outline.isFull());
    if (user.isPresent()) {
      writeEdits(conflict, user.get());
      return;
    }
    List<String> ours = MergeWording.statements(conflict.ours(), words.of(MergeSide.OURS));
    List<String> theirs = MergeWording.statements(conflict.theirs(), words.of(MergeSide.THEIRS));
    writeVersion("base:   ", MergeWording.statements(conflict.base(), words.base), ours);
    writeVersion("ours:   ", ours, theirs);
    writeVersion("theirs: ", theirs, ours);
    if (!ours.equals(theirs) && withoutSpaces(ours).equals(withoutSpaces(theirs))) {
      outline.item(2, "Ours and theirs differ only in spaces.");
    }
  }

  /** Where the message tells what one side did to a whole term, the other side. */
  private static Optional<MergeSide> userOfOldTerm(ConflictKind kind) {
    if (kind instanceof ConflictKind.RetiredTermUsed use) {
      return Optional.of(use.retiredBy().other());
    }
    return kind instanceof ConflictKind.IdentifierReused reuse
        ? Optional.of(reuse.reusedBy().other())
        : Optional.empty();
  }

  private void writeEdits(MergeConflict conflict, MergeSide side) {
    List<String> lines = new ArrayList<>();
    MergeWording.statements(without(conflict.base(), conflict.of(side)), words.base)
        .forEach(text -> lines.add(MergeWording.word(side) + " deleted: " + text));
    MergeWording.statements(without(conflict.of(side), conflict.base()), words.of(side))
        .forEach(text -> lines.add(MergeWording.word(side) + " added: " + text));
    outline.each(2, lines, PER_VERSION, line -> outline.item(2, line));
  }

  private static List<KeyedStatement> without(List<KeyedStatement> all, List<KeyedStatement> some) {
    return all.stream()
        .filter(
            each ->
                some.stream()
                    .noneMatch(it -> it.key().equals(each.key()) && it.isAnnotatedLike(each)))
        .toList();
  }

  private static String settlement(MergeConflict conflict) {
    MergeConflict.Settlement settlement = conflict.settlement();
    return MergeWording.settlement(settlement)
        + userOfOldTerm(conflict.kind())
            .filter(
                side ->
                    settlement
                        == (side == MergeSide.OURS
                            ? MergeConflict.Settlement.TOOK_THEIRS
                            : MergeConflict.Settlement.TOOK_OURS))
            .map(side -> ", which drops these edits of " + MergeWording.word(side))
            .orElse("");
  }

  private static List<String> withoutSpaces(List<String> lines) {
    return lines.stream().map(line -> line.replaceAll("\\h", "")).toList();
  }

  private void writeVersion(String name, List<String> lines, List<String> rivals) {
    outline.each(
        2,
        lines.isEmpty() ? List.of("nothing") : lines,
        PER_VERSION,
        line ->
            outline.item(
                2, name + (outline.isFull() ? line : LongLines.cutToDifference(line, rivals))));
  }

  private void writeClash(EditClash clash) {
    int others = clash.violations().size() - clash.reasons().size();
    Set<Triple> shown = new HashSet<>();
    outline.item(1, "Edits of the two sides clash. " + words.threat(clash.reasons().get(0)));
    outline.each(
        2,
        clash.reasons(),
        PER_VERSION,
        reason -> {
          if (!reason.equals(clash.reasons().get(0))) {
            outline.item(2, "Also: " + words.threat(reason));
          }
          new JustificationText(words.merged)
              .chain(
                  outline,
                  2,
                  reason,
                  premise -> {
                    shown.add(premise);
                    return clash
                        .sideOf(premise)
                        .map(side -> "   <- " + MergeWording.word(side))
                        .orElse("");
                  });
        });
    List<String> rest = new ArrayList<>();
    for (MergedEdit edit : clash.edits()) {
      String side = MergeWording.word(edit.side());
      words.texts(edit.deleted()).forEach(text -> rest.add(side + " deleted: " + text));
      words
          .texts(edit.added().stream().filter(it -> shown.add(it.main())).toList())
          .forEach(text -> rest.add(side + " also added: " + text));
    }
    outline.each(2, rest, PER_VERSION, line -> outline.item(2, line));
    // A fact profile has an instance for each pair of terms in one cycle.
    if (others > 0 && outcome.checked().statements().isPresent()) {
      outline.item(2, "They bring " + ReportProse.count(others, "more violation") + " too.");
    }
    outline.item(2, "Keep the edits of one side" + wayOut());
  }

  private String wayOut() {
    if (!outcome.choices().resolve()) {
      return ", or mend it with --resolve.";
    }
    return outcome.cutShort()
        ? ", or give --resolve more time."
        : ". --resolve found no way past --protect and the locks, which --allow opens.";
  }
}
