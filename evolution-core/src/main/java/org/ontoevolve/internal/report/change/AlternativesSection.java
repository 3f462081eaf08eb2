package org.ontoevolve.internal.report.change;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.ordering.DeltaCost;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.TripleDifference;

/** The ranked results, each with what sets it apart from the best. */
final class AlternativesSection {
  private static final int SHOWN = 6;

  private final EvolutionOutcome outcome;
  private final List<EvolutionStep.Done> results;

  AlternativesSection(EvolutionOutcome outcome) {
    this.outcome = outcome;
    this.results = outcome.ranking().results();
  }

  void write(ReportOutline outline) {
    if (results.isEmpty()) {
      return;
    }
    outline.section(results.size() > 1 ? "Alternatives (--choose K applies one)" : "Alternatives");
    for (EvolutionStep.Done result : results) {
      SolvedStep step = new SolvedStep(result);
      outline.item(
          1,
          "%d. %s up to level %d%s: %s"
              .formatted(
                  EvolutionOutcome.rank(result),
                  ReportProse.count(step.sideEffects.size(), "side-effect"),
                  result.level(),
                  isTaken(result) ? " (shown above)" : "",
                  standing(result)));
      SolvedStep best = new SolvedStep(results.get(0));
      outline.each(
          3, only(step, best), SHOWN, fact -> outline.item(3, "with    " + step.edit(fact)));
      outline.each(
          3, only(best, step), SHOWN, fact -> outline.item(3, "without " + best.edit(fact)));
    }
    if (outcome.ranking().exhausted()) {
      outline.item(1, "There is no other result that does not contain one of these.");
    }
  }

  JsonArray json() {
    JsonArray array = new JsonArray();
    for (EvolutionStep.Done result : results) {
      SolvedStep step = new SolvedStep(result);
      SolvedStep best = new SolvedStep(results.get(0));
      EvolutionOutcome taken = outcome.taking(result);
      JsonObject json = new JsonObject();
      json.addProperty("rank", EvolutionOutcome.rank(result));
      json.addProperty("chosen", isTaken(result));
      json.addProperty("standing", standing(result));
      json.addProperty("level", result.level());
      json.add("counts", JsonValues.byLevel(EvolutionOutcome.counts(taken.delta())));
      json.add("with", edits(step, only(step, best)));
      json.add("without", edits(best, only(best, step)));
      json.add("patch", JsonValues.difference(TripleDifference.of(taken.patch())));
      array.add(json);
    }
    return array;
  }

  private static JsonArray edits(SolvedStep step, IntList facts) {
    return JsonValues.array(
        facts
            .intStream()
            .mapToObj(fact -> JsonValues.edit(step.result, fact, step.result.holds(fact))));
  }

  private boolean isTaken(EvolutionStep.Done result) {
    return outcome.ending(EvolutionStep.Done.class).map(EvolutionOutcome::rank).orElse(0)
        == EvolutionOutcome.rank(result);
  }

  private static IntList only(SolvedStep step, SolvedStep other) {
    IntList facts = new IntArrayList(step.sideEffects);
    facts.removeIf(fact -> step.result.holds(fact) == other.result.holds(fact));
    return facts;
  }

  /** The figure that puts a result behind the one before it. */
  private String standing(EvolutionStep.Done result) {
    int before = EvolutionOutcome.rank(result) - 1;
    if (before == 0) {
      return "the best";
    }
    DeltaCost cost = cost(result);
    DeltaCost ahead = cost(results.get(before - 1));
    int counts = DeltaCost.highestDifference(cost.counts(), ahead.counts());
    int depths = DeltaCost.highestDifference(cost.depths(), ahead.depths());
    String reason;
    if (counts > 0
        && (counts >= depths || !result.problem().costModel().ordering().depthsByLevel())) {
      reason = "has more edits at level " + counts + " than ";
    } else if (depths > 0) {
      reason = "edits more general terms at level " + depths + " than ";
    } else if (cost.orphans() != ahead.orphans()) {
      reason = "leaves more orphans than ";
    } else if (cost.implied() != ahead.implied()) {
      reason = "keeps more implied facts than ";
    } else {
      reason =
          cost.writtenDeleted() == ahead.writtenDeleted()
              ? "ties with "
              : "deletes more written triples than ";
    }
    return reason + before;
  }

  private static DeltaCost cost(EvolutionStep.Done result) {
    return result.problem().costModel().cost(result.explanation().flips());
  }
}
