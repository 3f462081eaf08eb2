package org.ontoevolve.internal.report.change;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.explanation.RequestClash;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.operation.OutcomeStatus;
import org.ontoevolve.internal.operation.ValidationOutcome;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.PatchSection;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.report.validation.FindingsSection;
import org.ontoevolve.internal.report.validation.UncheckedParts;
import org.ontoevolve.internal.strategy.EvolutionProblem;

/** What the report of a change or repair tells a person. */
final class ChangeOutline {
  private static final int KEPT_SHOWN = 5;

  private final EvolutionOutcome outcome;
  private final ReportOutline outline;

  /** What was not checked, which the first verdict says. */
  private String caveat;

  ChangeOutline(EvolutionOutcome outcome, ReportOutline outline) {
    this.outcome = outcome;
    this.caveat =
        UncheckedParts.of(outcome.before().kb(), outcome.patch())
            .and(outcome.before().imports())
            .remark();
    this.outline = outline;
  }

  void write() {
    switch (outcome.status()) {
      case OPTIMAL, FEASIBLE, PARTIAL -> writeResult();
      case INFEASIBLE -> {
        outcome.ending(EvolutionStep.Infeasible.class).ifPresent(this::writeClash);
        outcome.ending(EvolutionStep.Refused.class).ifPresent(this::writeObjection);
      }
      case INVALID, CONFLICT -> writeRefusal();
      case TIMEOUT -> {
        verdict("Out of time: no valid result was found within the time limit. Nothing changes.");
        suggestPartial();
      }
    }
    new AlternativesSection(outcome).write(outline);
  }

  private void verdict(String sentence) {
    outline.verdict(sentence + caveat);
    caveat = "";
  }

  private void suggestPartial() {
    if (outcome
        .lastProblem()
        .filter(last -> last.isRepair() && !last.limits().allowsPartial())
        .isPresent()) {
      outline.sentence("With --partial, a repair mends what it can and lists the rest.");
    }
  }

  private void writeRefusal() {
    verdict(
        "Refused: the knowledge base is invalid already, with "
            + ReportProse.count(outcome.findings().size(), "finding")
            + ". Nothing changes.");
    outline.sentence("Use --repair to repair it first, or --keep-violations to let these stay.");
    outline.section("Findings");
    new FindingsSection(outcome.kb(), outline, fact -> false).write(outcome.findings());
  }

  private void writeObjection(EvolutionStep.Refused refused) {
    verdict("Refused: " + RefusalReason.of(refused).message() + " Nothing changes.");
    if (refused.objection() instanceof Objection.Severe
        || refused.objection() instanceof Objection.Placeholder) {
      suggestPartial();
    }
    SolvedStep step = new SolvedStep(refused.result());
    ResultWarnings.of(step, outline.isFull()).forEach(outline::warning);
    if (!step.sideEffects.isEmpty()) {
      outline.section("The side-effects would be");
      SideEffectsSection.write(step, outline);
    }
  }

  private void writeClash(EvolutionStep.Infeasible infeasible) {
    ChangeRequest request = infeasible.problem().request();
    TermDisplay names = new TermDisplay(request.kb(), request.additions());
    RequestClash clash = infeasible.clash();
    verdict(
        infeasible.problem().isRepair()
            ? "Infeasible: no repair makes this knowledge base valid. Nothing changes."
            : "Infeasible: no valid knowledge base contains this change. Nothing changes.");
    suggestPartial();
    if (!clash.demands().isEmpty()) {
      outline.section("Requests that clash");
      outline.edits(
          1,
          clash.demands(),
          RequestedFact::holds,
          demand ->
              names.fact(request.world(), demand.fact())
                  + (demand.asked() ? "" : " (no longer implied)"));
    }
    if (!clash.deds().isEmpty()) {
      outline.section(
          clash.demands().isEmpty() ? "Constraints that cannot hold" : "With these constraints");
      outline.list(1, clash.deds(), FindingsSection::describe);
    }
    if (!clash.transitions().isEmpty()) {
      outline.section("With these transitions");
      outline.list(1, clash.transitions(), transition -> transition.text());
    }
    if (!clash.askedProtections().isEmpty()) {
      outline.section("While these are protected");
      outline.list(1, clash.askedProtections(), protection -> protection.text());
    }
    if (!clash.minimal()) {
      outline.section(
          "Time ran out before this list could be narrowed down to what really clashes.");
    }
  }

  private void writeResult() {
    List<SolvedStep> steps = outcome.done().stream().map(SolvedStep::new).toList();
    steps.forEach(step -> ChangeReport.surprises(step, outline.isFull()).forEach(outline::warning));
    for (SolvedStep step : steps) {
      if (step.done.problem().isRepair()) {
        writeRepair(step);
      } else {
        writeChange(step);
      }
    }
    Patch patch = outcome.patch();
    TermDisplay names = steps.get(steps.size() - 1).names();
    if (patch.added().isEmpty() && patch.deleted().isEmpty()) {
      outline.section("No triple of the file changes.");
    } else {
      PatchSection.write(outline, patch, names);
    }
    steps.forEach(this::writeNotes);
  }

  private void writeRepair(SolvedStep step) {
    if (outcome.findings().isEmpty()) {
      verdict("Valid already: there is nothing to repair.");
      return;
    }
    String edits = ReportProse.count(step.sideEffects.size(), "edit") + proof(step);
    if (outcome.status() == OutcomeStatus.PARTIAL) {
      ValidationOutcome left = outcome.left();
      String findings = ReportProse.count(left.findings().size(), "finding") + " left for you";
      verdict(
          step.sideEffects.isEmpty()
              ? "Not repaired: "
                  + findings
                  + (step.done.proven() ? "." : ". The search was cut short.")
              : "Partly repaired: " + findings + ", after " + edits);
      outline.section("Left for you");
      new FindingsSection(left.kb(), outline, fact -> false).write(left.findings());
      if (step.sideEffects.isEmpty()) {
        return;
      }
    } else {
      verdict((step.done.left() > 0 ? "Partly repaired" : "Repaired") + " with " + edits);
    }
    outline.section("What was wrong");
    new FindingsSection(outcome.kb(), outline, fact -> !step.result.holds(fact))
        .write(outcome.findings());
    if (!step.sideEffects.isEmpty()) {
      outline.section("Edits");
      SideEffectsSection.write(step, outline);
    }
  }

  private void writeChange(SolvedStep step) {
    ChangeRequest request = step.request;
    if (request.edits().isEmpty()) {
      verdict("The change is empty.");
      return;
    }
    verdict(
        step.sideEffects.isEmpty()
            ? "The change needs no side-effects."
            : "The change needs "
                + ReportProse.count(step.sideEffects.size(), "side-effect")
                + proof(step));
    AskedSection.write(request.edits(), step.names(), outline);
    List<RequestedFact> lost =
        request.demands().stream().filter(demand -> !demand.asked()).toList();
    if (!lost.isEmpty()) {
      outline.section("No longer implied, so dropped");
      outline.edits(1, lost, RequestedFact::holds, demand -> step.fact(demand.fact()));
    }
    if (!step.sideEffects.isEmpty()) {
      outline.section("Side-effects");
      SideEffectsSection.write(step, outline);
    }
  }

  private static String proof(SolvedStep step) {
    if (EvolutionOutcome.rank(step.done) > 1) {
      return " (up to level "
          + step.done.level()
          + ") as alternative "
          + EvolutionOutcome.rank(step.done)
          + ".";
    }
    String level = " (up to level " + step.done.level();
    if (step.done.proven()) {
      return level + "), proven minimal.";
    }
    if (step.done.left() > 0) {
      return level
          + "). It adds no violation, but the search was cut short, and more may be mendable.";
    }
    return level
        + "). The result is valid but unproven: "
        + (step.done.problem().isRepair() ? "the search was cut short" : "time ran out")
        + ", and a smaller one may exist.";
  }

  private void writeNotes(SolvedStep step) {
    EvolutionProblem problem = step.done.problem();
    IntList kept = new IntArrayList(step.done.writeBack().kept());
    kept.removeIf(fact -> step.request.table().relation(fact).isDeclaration());
    if (!kept.isEmpty() && !problem.isRepair()) {
      outline.section("Note: what was implied stays, so these are now written.");
      outline.each(1, kept, KEPT_SHOWN, fact -> outline.item(1, step.fact(fact)));
      if (!step.request.dropsImplied()
          && step.request.demands().stream().anyMatch(demand -> !demand.holds())) {
        outline.sentence("With --implied drop, a deletion takes along what only it implied.");
      }
    }
    IntList stillImplied = new IntArrayList(step.request.unwritten());
    stillImplied.removeIf(fact -> !step.result.holds(fact));
    if (!stillImplied.isEmpty()) {
      outline.section("Note: these are no longer written, but still implied.");
      outline.list(1, stillImplied, step::fact);
    }
    if (problem.mode() == EvolutionProblem.Mode.KEEP_VIOLATIONS) {
      outline.section(
          "Note: the knowledge base had "
              + ReportProse.count(outcome.findings().size(), "finding")
              + " already, which may remain. The change adds no violation.");
    }
  }
}
