package org.ontoevolve.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.ontoevolve.internal.evolution.Evolution;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.ordering.Cost;

/** The ranked results, each with what sets it apart from the best. */
final class Alternatives {
  private static final int SHOWN = 6;

  private final EvolutionOutcome run;
  private final List<Evolution.Done> results;

  Alternatives(EvolutionOutcome run) {
    this.run = run;
    this.results = run.ranking().results();
  }

  void write(Page page) {
    if (results.isEmpty()) {
      return;
    }
    page.block(results.size() > 1 ? "Alternatives (--choose K applies one)" : "Alternatives");
    for (Evolution.Done result : results) {
      Narrative story = new Narrative(result);
      page.line(
          1,
          "%d. %s up to level %d%s: %s"
              .formatted(
                  EvolutionOutcome.rank(result),
                  Page.count(story.sideEffects.size(), "side-effect"),
                  result.level(),
                  isTaken(result) ? " (shown above)" : "",
                  standing(result)));
      Narrative best = new Narrative(results.get(0));
      page.each(3, only(story, best), SHOWN, fact -> page.line(3, "with    " + story.edit(fact)));
      page.each(3, only(best, story), SHOWN, fact -> page.line(3, "without " + best.edit(fact)));
    }
    if (run.ranking().exhausted()) {
      page.line(1, "There is no other result that does not contain one of these.");
    }
  }

  JsonArray json() {
    JsonArray array = new JsonArray();
    for (Evolution.Done result : results) {
      Narrative story = new Narrative(result);
      Narrative best = new Narrative(results.get(0));
      EvolutionOutcome taken = run.taking(result);
      JsonObject json = new JsonObject();
      json.addProperty("rank", EvolutionOutcome.rank(result));
      json.addProperty("chosen", isTaken(result));
      json.addProperty("standing", standing(result));
      json.addProperty("level", result.level());
      json.add("counts", Json.byLevel(EvolutionOutcome.counts(taken.delta())));
      json.add("with", edits(story, only(story, best)));
      json.add("without", edits(best, only(best, story)));
      json.add("patch", Json.difference(TripleDifference.of(taken.patch())));
      array.add(json);
    }
    return array;
  }

  private static JsonArray edits(Narrative story, IntList facts) {
    return Json.array(
        facts
            .intStream()
            .mapToObj(fact -> Json.edit(story.result, fact, story.result.holds(fact))));
  }

  private boolean isTaken(Evolution.Done result) {
    return run.ending(Evolution.Done.class).map(EvolutionOutcome::rank).orElse(0)
        == EvolutionOutcome.rank(result);
  }

  private static IntList only(Narrative story, Narrative other) {
    IntList facts = new IntArrayList(story.sideEffects);
    facts.removeIf(fact -> story.result.holds(fact) == other.result.holds(fact));
    return facts;
  }

  /** The figure that puts a result behind the one before it. */
  private String standing(Evolution.Done result) {
    int before = EvolutionOutcome.rank(result) - 1;
    if (before == 0) {
      return "the best";
    }
    Cost cost = cost(result);
    Cost ahead = cost(results.get(before - 1));
    int counts = Cost.highestDifference(cost.counts(), ahead.counts());
    int depths = Cost.highestDifference(cost.depths(), ahead.depths());
    String reason;
    if (counts > 0 && (counts >= depths || !result.problem().prices().ordering().depthsByLevel())) {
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

  private static Cost cost(Evolution.Done result) {
    return result.problem().prices().cost(result.explanation().flips());
  }
}
