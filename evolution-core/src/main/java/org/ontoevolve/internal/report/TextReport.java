package org.ontoevolve.internal.report;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.change.Demand;
import org.ontoevolve.internal.change.Request;
import org.ontoevolve.internal.evolution.Evolution;
import org.ontoevolve.internal.explanation.Clash;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.rdf.Edit;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.strategy.Problem;

/** The report of a change or repair, for an editor. */
public final class TextReport {
  private static final int KEPT_SHOWN = 5;

  private final EvolutionOutcome run;
  private final Page page;

  private TextReport(EvolutionOutcome run, boolean full) {
    this.run = run;
    this.page = new Page(full);
  }

  /** The report, with long lists cut short unless it is to be {@code full}. */
  public static String of(EvolutionOutcome run, boolean full) {
    TextReport report = new TextReport(run, full);
    switch (run.status()) {
      case OPTIMAL, FEASIBLE -> report.writeResult();
      case INFEASIBLE -> {
        run.ending(Evolution.Infeasible.class).ifPresent(report::writeClash);
        run.ending(Evolution.Refused.class).ifPresent(report::writeObjection);
      }
      case INVALID -> report.writeRefusal();
      case TIMEOUT ->
          report.page.block(
              "Out of time: no valid result was found within the time limit. Nothing changes.");
    }
    new Alternatives(run).write(report.page);
    return report.page.toString();
  }

  private void writeRefusal() {
    page.block(
        "Refused: the knowledge base is invalid already, with "
            + Page.count(run.findings().size(), "finding")
            + ". Nothing changes.");
    page.line(0, "Use --repair to repair it first, or --keep-violations to let these stay.");
    page.block("Findings");
    new FindingsText(run.kb(), page, fact -> false).write(run.findings());
  }

  private void writeObjection(Evolution.Refused refused) {
    page.block("Refused: " + Refusal.of(refused).message() + " Nothing changes.");
    Narrative story = new Narrative(refused.result());
    Surprises.of(story, page.isFull()).forEach(warning -> page.line(0, "Warning: " + warning));
    if (!story.sideEffects.isEmpty()) {
      page.block("The side-effects would be");
      SideEffectsText.write(story, page);
    }
  }

  private void writeClash(Evolution.Infeasible infeasible) {
    Request request = infeasible.problem().request();
    Names names = new Names(request.kb(), request.additions());
    Clash clash = infeasible.clash();
    page.block(
        infeasible.problem().isRepair()
            ? "Infeasible: no repair makes this knowledge base valid. Nothing changes."
            : "Infeasible: no valid knowledge base contains this change. Nothing changes.");
    if (!clash.demands().isEmpty()) {
      page.block("Requests that clash");
      page.list(
          1,
          clash.demands(),
          demand ->
              (demand.holds() ? "+ " : "- ")
                  + names.fact(request.world(), demand.fact())
                  + (demand.asked() ? "" : " (no longer implied)"));
    }
    if (!clash.deds().isEmpty()) {
      page.block(
          clash.demands().isEmpty() ? "Constraints that cannot hold" : "With these constraints");
      page.list(1, clash.deds(), Page::describe);
    }
    if (!clash.transitions().isEmpty()) {
      page.block("With these transitions");
      page.list(1, clash.transitions(), transition -> Names.printable(transition.text()));
    }
    if (!clash.askedProtections().isEmpty()) {
      page.block("While these are protected");
      page.list(1, clash.askedProtections(), protection -> Names.printable(protection.text()));
    }
    if (!clash.minimal()) {
      page.block("Time ran out before this list could be narrowed down to what really clashes.");
    }
  }

  private void writeResult() {
    run.gather(step -> Surprises.of(new Narrative(step), page.isFull()))
        .forEach(warning -> page.line(0, "Warning: " + warning));
    List<Narrative> stories = run.done().stream().map(Narrative::new).toList();
    for (Narrative story : stories) {
      if (story.done.problem().isRepair()) {
        writeRepair(story);
      } else {
        writeChange(story);
      }
    }
    Patch patch = run.patch();
    Names names = stories.get(stories.size() - 1).names();
    if (patch.added().isEmpty() && patch.deleted().isEmpty()) {
      page.block("No triple of the file changes.");
    } else {
      page.block(
          "In the file: %s deleted, %s added"
              .formatted(
                  Page.count(patch.deleted().size(), "triple"), Page.number(patch.added().size())));
      writeQuads("- ", patch.deleted(), names);
      writeQuads("+ ", patch.added(), names);
    }
    stories.forEach(this::writeNotes);
  }

  /** A blank-node structure that comes or goes whole is spelled out on one line. */
  private void writeQuads(String sign, List<Quad> quads, Names names) {
    if (quads.stream().noneMatch(quad -> quad.getSubject().isBlank())) {
      page.list(1, quads, quad -> sign + names.quad(quad));
      return;
    }
    page.list(
        1,
        Phrases.of(quads, names),
        phrase -> sign + names.term(phrase.term()) + " " + phrase.text());
  }

  private void writeRepair(Narrative story) {
    if (run.findings().isEmpty()) {
      page.block("Valid already: there is nothing to repair.");
      return;
    }
    page.block("Repaired with " + Page.count(story.sideEffects.size(), "edit") + verdict(story));
    page.block("What was wrong");
    new FindingsText(run.kb(), page, fact -> !story.result.holds(fact)).write(run.findings());
    if (!story.sideEffects.isEmpty()) {
      page.block("Edits");
      SideEffectsText.write(story, page);
    }
  }

  private void writeChange(Narrative story) {
    Request request = story.request;
    if (request.edits().isEmpty()) {
      page.block("The change is empty.");
      return;
    }
    page.block(
        story.sideEffects.isEmpty()
            ? "The change needs no side-effects."
            : "The change needs "
                + Page.count(story.sideEffects.size(), "side-effect")
                + verdict(story));
    page.block("Asked");
    page.list(1, request.edits(), edit -> describe(edit, story.names()));
    List<Demand> lost = request.demands().stream().filter(demand -> !demand.asked()).toList();
    if (!lost.isEmpty()) {
      page.block("No longer implied, so dropped");
      page.list(1, lost, demand -> story.edit(demand.fact()));
    }
    if (!story.sideEffects.isEmpty()) {
      page.block("Side-effects");
      SideEffectsText.write(story, page);
    }
  }

  private static String verdict(Narrative story) {
    if (EvolutionOutcome.rank(story.done) > 1) {
      return " (up to level "
          + story.done.level()
          + ") as alternative "
          + EvolutionOutcome.rank(story.done)
          + ".";
    }
    return " (up to level "
        + story.done.level()
        + (story.done.proven()
            ? "), proven minimal."
            : "). The result is valid but unproven: time ran out, and a smaller one may exist.");
  }

  private static String describe(Edit edit, Names names) {
    if (edit instanceof Edit.Add add) {
      return "+ " + names.triple(add.triple()) + graph(add.graph(), names);
    }
    return edit instanceof Edit.Delete delete
        ? "- " + names.triple(delete.triple()) + graph(delete.graph(), names)
        : "- " + names.term(((Edit.DeleteTerm) edit).term());
  }

  private static String graph(@Nullable Node graph, Names names) {
    return graph == null ? "" : " in " + names.term(graph);
  }

  private void writeNotes(Narrative story) {
    Problem problem = story.done.problem();
    IntList kept = new IntArrayList(story.done.writeBack().kept());
    kept.removeIf(fact -> story.request.table().relation(fact).isDeclaration());
    if (!kept.isEmpty() && !problem.isRepair()) {
      page.block("Note: what was implied stays, so these are now written.");
      page.each(1, kept, KEPT_SHOWN, fact -> page.line(1, story.fact(fact)));
      if (!story.request.dropsImplied()
          && story.request.demands().stream().anyMatch(demand -> !demand.holds())) {
        page.line(0, "With --implied drop, a deletion takes along what only it implied.");
      }
    }
    IntList stillImplied = new IntArrayList(story.request.unwritten());
    stillImplied.removeIf(fact -> !story.result.holds(fact));
    if (!stillImplied.isEmpty()) {
      page.block("Note: these are no longer written, but still implied.");
      page.list(1, stillImplied, story::fact);
    }
    if (problem.mode() == Problem.Mode.KEEP_VIOLATIONS) {
      page.block(
          "Note: the knowledge base had "
              + Page.count(run.findings().size(), "finding")
              + " already, which may remain. The change adds no violation.");
    }
  }
}
