package org.ontoevolve.internal.report.statementchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.OWL2;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.operation.StatementOutcome;
import org.ontoevolve.internal.operation.StatementProfile;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.report.justification.ViolationsSection;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.report.validation.ProfileRemark;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statementrequest.StatementChange;
import org.ontoevolve.internal.statementsearch.StatementResult;

/** What the report of a change or repair under a statement profile tells a person. */
final class StatementChangeOutline {
  private static final int REASONS_SHOWN = 4;

  private final DescribedOutcome described;
  private final StatementOutcome outcome;
  private final ReportOutline outline;
  private final ProfileRemark remark;

  /** The profile and what it did not check, which the first verdict says. */
  private String caveat;

  /** Whether a list of statements has left some out. */
  private boolean cutShort;

  StatementChangeOutline(DescribedOutcome described, ReportOutline outline) {
    this.described = described;
    this.outcome = described.outcome;
    this.outline = outline;
    this.remark = described.remark();
    this.caveat = remark.sentences();
  }

  void write() {
    if (outcome.done().isEmpty()) {
      StatementRefusal.of(described.last())
          .ifPresentOrElse(
              this::writeRefusal,
              () ->
                  verdict(
                      "Out of time: no valid result was found within the time limit."
                          + " Nothing changes."));
    } else {
      writeResult();
    }
    new RankedResultsSection(outcome, described.last()).write(outline);
    remark.write(outline);
  }

  private void verdict(String sentence) {
    outline.verdict(sentence + caveat);
    caveat = "";
  }

  private void writeRefusal(StatementRefusal refusal) {
    DescribedStep step = described.last();
    verdict("Refused: " + refusal.message() + " Nothing changes.");
    refusal.waysOut().forEach(outline::sentence);
    step.solved().ifPresent(solved -> DecisionWarnings.write(step, solved, outline));
    writeAsked(step);
    List<Justification> reasons = refusal.justifications().stream().distinct().toList();
    if (step.step.result() instanceof StatementResult.InconsistentBefore before) {
      outline.section("What is wrong");
      new ViolationsSection(step.display, outline, reasons)
          .write(List.of(before.reason().violation()));
    } else if (!reasons.isEmpty()) {
      outline.section("What clashes");
      outline.each(
          1,
          reasons,
          REASONS_SHOWN,
          reason -> {
            outline.item(
                1,
                step.isLoss(reason)
                    ? "This statement would have to go. " + step.loss(reason)
                    : step.text.threat(reason));
            step.text.chain(outline, 2, reason, main -> step.isAsked(main) ? "   <- asked" : "");
          });
    }
    step.solved().ifPresent(solved -> writeEdits(step, solved, "The side-effects would be"));
  }

  private void writeResult() {
    described.steps.forEach(it -> DecisionWarnings.write(it, it.solved().orElseThrow(), outline));
    for (DescribedStep step : described.steps) {
      if (step.step.isRepair()) {
        writeRepair(step, step.solved().orElseThrow());
      } else {
        writeChange(step, step.solved().orElseThrow());
      }
    }
    writeFile();
    NewAdviceSection.of(described).write(outline);
    new InferenceSection(described).write(outline);
  }

  private void writeRepair(DescribedStep step, StatementResult.Solved solved) {
    int old = solved.oldViolations().size();
    int left = solved.leftViolations().size();
    if (old == 0) {
      verdict("Valid already: there is nothing to repair.");
      return;
    }
    String edits = ReportProse.count(DescribedStep.size(solved), "edit") + proof(step, solved);
    if (left == 0) {
      verdict("Repaired with " + edits + " That ends " + ReportProse.count(old, "violation") + ".");
    } else {
      verdict(
          left == old
              ? "Not repaired: "
                  + ReportProse.count(left, "violation")
                  + " left for you."
                  + (solved.proven()
                      ? ""
                      : " That may not be the fewest, since " + doubt(solved) + ".")
              : "Partly repaired: %s of %s left for you, after %s"
                  .formatted(ReportProse.number(left), ReportProse.count(old, "violation"), edits));
      outline.section("Left for you");
      LockHints hints = new LockHints(outcome);
      new ViolationsSection(
              step.display,
              outline,
              solved.leftReasons(),
              reason -> Optional.of("To do: " + ManualRemedies.of(reason, step)))
          .write(solved.leftViolations(), group -> hints.of(group, step.display));
    }
    writeEdits(step, solved, "Edits");
  }

  private void writeChange(DescribedStep step, StatementResult.Solved solved) {
    int size = DescribedStep.size(solved);
    String needs =
        size == 0
            ? "The change needs no side-effects."
            : "The change needs " + ReportProse.count(size, "side-effect") + proof(step, solved);
    boolean empty = step.step.change().lines().edits().isEmpty();
    verdict((empty ? "The change is empty." : needs) + oldViolations(solved));
    writeAsked(step);
    writeEdits(step, solved, "Side-effects");
  }

  private void writeEdits(DescribedStep step, StatementResult.Solved solved, String heading) {
    cutShort |=
        outline.shown(solved.sideEffects().size(), JustifiedEditsSection.SHOWN)
            < solved.sideEffects().size();
    JustifiedEditsSection section = new JustifiedEditsSection(step, outline);
    section.writeClashes(solved.sideEffects());
    section.write(heading, solved);
  }

  private String proof(DescribedStep step, StatementResult.Solved solved) {
    String size =
        " (up to level %d%s)"
            .formatted(
                solved.level(),
                solved.affected() == 0
                    ? ""
                    : ", " + ReportProse.count(solved.affected(), "term") + " affected");
    if (outcome.rank() > 1 && step.equals(described.last())) {
      return size + " as alternative " + outcome.rank() + ".";
    }
    return size
        + (solved.proven()
            ? ", proven minimal."
            : ". The result brings no violation, but "
                + doubt(solved)
                + ", and a smaller one may exist.");
  }

  /** Why a result is not proven minimal. */
  private static String doubt(StatementResult.Solved solved) {
    return solved.cutShort() ? "time ran out" : "not every edit that might help could be tried";
  }

  private static String oldViolations(StatementResult.Solved solved) {
    int left = solved.leftViolations().size();
    int ended = solved.oldViolations().size() - left;
    return (ended <= 0 ? "" : " It ends " + ReportProse.count(ended, "old violation") + ".")
        + (left == 0
            ? ""
            : " " + ReportProse.count(left, "old violation") + (left == 1 ? " stays." : " stay."));
  }

  private void writeAsked(DescribedStep step) {
    StatementChange change = step.step.change();
    List<OwlStatement> asked = new ArrayList<>(change.added());
    asked.removeAll(new HashSet<>(change.kept()));
    asked.removeIf(statement -> isUnwritten(statement, step.request.applied()));
    if (!change.deleted().isEmpty() || !asked.isEmpty()) {
      outline.section("Asked");
      writeStatements(change.deleted(), asked, step.display);
    }
    if (!change.kept().isEmpty()) {
      outline.section("Written, to keep what was implied");
      writeStatements(List.of(), change.kept(), step.display);
    }
  }

  /** A statement that is altered where it stands goes as it was, and comes as it will be. */
  private void writeFile() {
    Patch patch = outcome.patch();
    if (patch.added().isEmpty() && patch.deleted().isEmpty()) {
      outline.section("No statement of the file changes.");
      return;
    }
    StatementFinder before = described.before().statements();
    StatementFinder after = described.after().statements();
    List<Triple> mains =
        Stream.concat(mains(patch.deleted(), before), mains(patch.added(), after))
            .distinct()
            .toList();
    List<OwlStatement> gone =
        mains.stream().filter(described.before()::contains).map(before::statement).toList();
    List<OwlStatement> come =
        mains.stream()
            .filter(described.after()::contains)
            .map(after::statement)
            .filter(it -> !isUnwritten(it, described.after()))
            .toList();
    String counts =
        "In the file: %s deleted, %s added"
            .formatted(
                ReportProse.count(gone.size(), "statement"), ReportProse.number(come.size()));
    // Data has no axioms or orphans, so the edits above are all that changes.
    if (outcome.counts().isEmpty()
        || outcome
            .before()
            .constraints()
            .statementProfile()
            .equals(Optional.of(StatementProfile.SHACL))) {
      outline.section(counts + (cutShort ? "." : ", as listed above."));
    } else {
      outline.section(counts);
      writeStatements(gone, List.of(), described.steps.get(0).display);
      writeStatements(List.of(), come, described.last().display);
    }
  }

  /** An OBO file has no line for an annotation property of which nothing else is said. */
  private boolean isUnwritten(OwlStatement statement, StatementGraph graph) {
    return outcome.before().origin().isObo()
        && statement.axiom() instanceof OwlAxiom.Declaration declared
        && declared.type().equals(OWL2.AnnotationProperty.asNode())
        && graph.ownTriples().about(declared.entity()).size() == 1;
  }

  private static Stream<Triple> mains(List<Quad> quads, StatementFinder finder) {
    return quads.stream().flatMap(quad -> finder.mainTriplesOf(quad.asTriple()).stream());
  }

  private void writeStatements(
      List<OwlStatement> deleted, List<OwlStatement> added, StatementDisplay display) {
    int longest = Math.max(deleted.size(), added.size());
    cutShort |= outline.shown(longest, ReportOutline.LIST_LENGTH) < longest;
    outline.edits(1, deleted, statement -> false, display::annotated);
    outline.edits(1, added, statement -> true, display::annotated);
  }
}
