package org.ontoevolve.internal.report.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.merge.MergeChoices;
import org.ontoevolve.internal.merge.MergeConflict;
import org.ontoevolve.internal.merge.MergedStatements;
import org.ontoevolve.internal.mergecheck.ClashMending;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.MergeOutcome;
import org.ontoevolve.internal.report.justification.JustificationText;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.validation.ProfileRemark;
import org.ontoevolve.internal.report.validation.UncheckedParts;
import org.ontoevolve.internal.statementsearch.StatementSideEffect;

/** The report of a merge. */
public final class MergeReport {
  private final MergeOutcome outcome;
  private final MergedStatements statements;
  private final MergeWording words;
  private final ReportOutline outline;

  private MergeReport(MergeOutcome outcome, ReportOutline outline) {
    this.outcome = outcome;
    this.statements = outcome.statements();
    this.words = new MergeWording(outcome);
    this.outline = outline;
  }

  public static Report of(MergeOutcome outcome) {
    return new Report(
        outline -> new MergeReport(outcome, outline).write(),
        () -> new MergeFields(outcome).fields(),
        outcome::warnings);
  }

  /** The flags of this merge and more that would settle more; none if no flag would. */
  public static List<String> furtherFlags(MergeOutcome outcome) {
    MergeChoices choices = outcome.choices();
    Set<String> flags = new TreeSet<>(Comparator.reverseOrder());
    for (MergeConflict conflict : outcome.statements().openConflicts()) {
      List<String> ways = MergeWording.flags(conflict.kind(), choices);
      flags.add(ways.get(ways.contains("--resolve") ? 0 : 1));
    }
    if (!outcome.clashes().isEmpty()) {
      flags.add("--resolve");
    }
    List<String> given = new ArrayList<>(choices.resolve() ? List.of("--resolve") : List.of());
    Stream.ofNullable(choices.renumber())
        .forEach(side -> given.add("--renumber " + MergeWording.word(side)));
    Stream.ofNullable(choices.prefer())
        .forEach(side -> given.add("--prefer " + MergeWording.word(side)));
    flags.removeIf(flag -> given.stream().anyMatch(it -> it.startsWith(flag.split(" ", 2)[0])));
    return flags.isEmpty() ? List.of() : Stream.concat(given.stream(), flags.stream()).toList();
  }

  /** The profile, and what it did not check. */
  static ProfileRemark remark(MergeOutcome outcome) {
    LoadedKb kb = outcome.checked();
    if (kb.statements().isEmpty()) {
      return new ProfileRemark(
          kb.constraints().profile(),
          kb.profileChoice(),
          UncheckedParts.of(kb.kb()).and(kb.imports()),
          List.of());
    }
    return ProfileRemark.of(
        kb, outcome.inherited().isEmpty() ? 0 : kb.statements().get().uncheckedAxioms());
  }

  private void write() {
    if (!statements.renumberings().isEmpty()) {
      outline.section("Renumbered, so tell whoever uses these identifiers");
      statements.renumberings().forEach(each -> outline.item(1, words.renumbering(each)));
    }
    ProfileRemark remark = remark(outcome);
    outline.verdict(verdict() + remark.sentences());
    if (!statements.followed().isEmpty()) {
      outline.section("Followed to another identifier");
      outline.list(1, statements.followed(), words::following);
    }
    new ConflictsSection(outcome, words, outline).write();
    outcome.mending().ifPresent(this::writeMending);
    if (!statements.headerChoices().isEmpty()) {
      outline.section("Header");
      outline.list(1, statements.headerChoices(), this::headerChoice);
    }
    outline.section("Statements since the base");
    outline.item(1, "ours: " + counts(statements.ours()));
    outline.item(1, "theirs: " + counts(statements.theirs()));
    remark.write(outline);
  }

  private String verdict() {
    int open = outcome.openCount();
    String merged =
        open == 0 ? "Merged." : "Merged but for %s.".formatted(ReportProse.count(open, "conflict"));
    if (outcome.inherited().isEmpty()) {
      return merged + " Not checked for violations, since the time limit came first.";
    }
    int inherited = outcome.inherited().getAsInt();
    return merged
        + (outcome.clashes().isEmpty() ? " No new violation." : "")
        + (inherited == 0
            ? ""
            : " %s that a side had already %s."
                .formatted(
                    ReportProse.count(inherited, "violation"), inherited == 1 ? "stays" : "stay"))
        + (outcome.cutShort() ? " The time limit cut the mending short." : "");
  }

  private void writeMending(ClashMending mending) {
    outline.section(
        "Mended with %s, %s"
            .formatted(
                ReportProse.count(mending.steps().size(), "side-effect"),
                mending.proven() ? "proven optimal" : "not proven optimal"));
    outline.each(1, mending.steps(), ReportOutline.LIST_LENGTH, this::writeStep);
    if (!mending.attachments().isEmpty()) {
      outline.item(1, "Attached the terms that were left without a parent:");
      outline.edits(2, mending.attachments(), edge -> true, words.merged::axiom);
    }
    if (mending.tied()) {
      outline.warning(
          "Other side-effects are just as good, so check these."
              + (outcome.choices().prefer() == null
                  ? " With --prefer ours or --prefer theirs, that side's edits stay in a tie."
                  : ""));
    }
  }

  private void writeStep(ClashMending.Step step) {
    StatementSideEffect effect = step.effect();
    outline.item(
        1,
        step.undone()
            .map(side -> "Took back an edit of " + MergeWording.word(side) + ":")
            .orElse(effect.deleted().isEmpty() ? "Added:" : "Changed what both sides have:"));
    outline.edits(2, words.texts(effect.deleted()).toList(), text -> false, text -> text);
    outline.edits(2, words.texts(effect.added()).toList(), text -> true, text -> text);
    outline.item(2, "Otherwise: " + words.threat(effect.reason()));
    new JustificationText(words.merged).chain(outline, 3, effect.reason(), premise -> "");
  }

  private String headerChoice(MergedStatements.HeaderChoice choice) {
    return "%s: took %s from %s, not %s"
        .formatted(
            words.merged.property(choice.property()),
            values(choice.kept()),
            MergeWording.word(choice.taken()),
            values(choice.dropped()));
  }

  private String values(List<Node> values) {
    return values.isEmpty() ? "none" : ReportProse.series(words.values(values).toList());
  }

  private static String counts(StatementChanges changes) {
    return "%s added, %s deleted%s"
        .formatted(
            ReportProse.number(changes.added().size()),
            ReportProse.number(changes.deleted().size()),
            changes.reannotated().isEmpty()
                ? ""
                : ", "
                    + ReportProse.number(changes.reannotated().size())
                    + " with other annotations");
  }
}
