package org.ontoevolve.internal.report;

import static org.ontoevolve.internal.report.Json.array;
import static org.ontoevolve.internal.report.Json.byLevel;
import static org.ontoevolve.internal.report.Json.difference;
import static org.ontoevolve.internal.report.Json.edit;
import static org.ontoevolve.internal.report.Json.line;
import static org.ontoevolve.internal.report.Json.strings;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.ontoevolve.internal.change.Demand;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.Request;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.Transition;
import org.ontoevolve.internal.evolution.Evolution;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.explanation.Reason;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.World;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.ordering.Cost;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.validation.Finding;

/** Reports as JSON. Nothing is cut short, and triples are N-Triples lines. */
public final class JsonReport {
  private JsonReport() {}

  /** The report of a change or repair. */
  public static JsonObject of(
      EvolutionOutcome run, TripleDifference delta, TripleDifference patch, List<String> warnings) {
    JsonObject report = new JsonObject();
    report.addProperty("status", run.status().name().toLowerCase(Locale.ROOT));
    report.addProperty("level", run.level());
    report.add("counts", byLevel(EvolutionOutcome.counts(run.delta())));
    IntPredicate repaired = fact -> false;
    for (Evolution.Done step : run.done()) {
      Cost cost = step.problem().prices().cost(step.explanation().flips());
      if (step.problem().isRepair()) {
        report.addProperty("orphans", cost.orphans());
        report.addProperty("implied", cost.implied());
        World result = step.problem().request().world(step.explanation().flips());
        repaired = fact -> !result.holds(fact);
      } else {
        report.add("depths", byLevel(cost.depths()));
      }
    }
    report.add("warnings", strings(warnings.stream()));
    report.add("delta", difference(delta));
    report.add("patch", difference(patch));
    report.add("sideEffects", array(run.gather(JsonReport::sideEffects).stream()));
    addRequest(report, run);
    report.add("descriptions", descriptions(run));
    report.add("violations", findings(run.kb(), run.findings(), repaired));
    run.ending(Evolution.Infeasible.class).ifPresent(end -> report.add("clash", clash(end)));
    run.ending(Evolution.Refused.class).ifPresent(end -> report.add("refusal", refusal(end)));
    if (!run.ranking().results().isEmpty()) {
      report.add("alternatives", new Alternatives(run).json());
    }
    return report;
  }

  /** The report of a validation. */
  public static JsonObject of(Kb kb, List<Finding> findings, List<String> warnings) {
    JsonObject report = new JsonObject();
    report.addProperty("status", findings.isEmpty() ? "valid" : "invalid");
    report.addProperty("triples", kb.document().size());
    report.addProperty("facts", kb.table().size());
    report.add("warnings", strings(warnings.stream()));
    report.add("violations", findings(kb, findings, fact -> false));
    return report;
  }

  /** The change as it was understood. A repair that goes before it asks for nothing. */
  private static void addRequest(JsonObject report, EvolutionOutcome run) {
    if (run.steps().isEmpty()) {
      return;
    }
    Request request = run.steps().get(run.steps().size() - 1).problem().request();
    World world = request.world();
    report.add("asked", array(request.edits().stream().map(Json::edit)));
    report.addProperty("dropsImplied", request.dropsImplied());
    report.add(
        "dropped",
        strings(
            request.demands().stream().filter(d -> !d.asked()).map(d -> line(world, d.fact()))));
  }

  /** The words of each constraint that a side-effect or the clash names. */
  private static JsonObject descriptions(EvolutionOutcome run) {
    JsonObject json = new JsonObject();
    Consumer<Ded> describe = ded -> json.addProperty(ded.name(), ded.description());
    for (Evolution.Done step : run.done()) {
      for (int fact : step.sideEffects().toIntArray()) {
        describe.accept(
            Objects.requireNonNull(step.explanation().reasons().get(fact)).instance().ded());
      }
    }
    run.ending(Evolution.Infeasible.class).ifPresent(end -> end.clash().deds().forEach(describe));
    run.ending(Evolution.Infeasible.class).stream()
        .flatMap(end -> end.clash().transitions().stream())
        .forEach(transition -> json.addProperty(transition.name(), transition.description()));
    return json;
  }

  private static List<JsonObject> sideEffects(Evolution.Done step) {
    Narrative story = new Narrative(step);
    return story.sideEffects.intStream().mapToObj(fact -> sideEffect(story, fact)).toList();
  }

  private static JsonObject sideEffect(Narrative story, int fact) {
    Reason reason = story.reason(fact);
    JsonObject json = edit(story.result, fact, story.result.holds(fact));
    json.addProperty("level", story.prices.level(fact));
    json.addProperty("constraint", reason.instance().ded().name());
    if (reason.cause() != FactTable.NONE) {
      json.addProperty("cause", line(story.result, reason.cause()));
    }
    IntList grounds = story.grounds(fact);
    json.add("facts", strings(grounds.intStream().mapToObj(f -> line(story.result, f))));
    grounds.removeIf(story.result::holds);
    if (!grounds.isEmpty()) {
      json.add("absent", strings(grounds.intStream().mapToObj(f -> line(story.result, f))));
    }
    return json;
  }

  private static JsonObject refusal(Evolution.Refused refused) {
    Refusal refusal = Refusal.of(refused);
    JsonObject json = new JsonObject();
    json.addProperty("reason", refusal.reason());
    json.addProperty("message", refusal.message());
    json.add("sideEffects", array(sideEffects(refused.result()).stream()));
    if (refused.objection() instanceof Objection.Forbidden forbidden) {
      json.add("breaches", BreachText.json(forbidden.breaches()));
    }
    return json;
  }

  private static JsonObject clash(Evolution.Infeasible infeasible) {
    World world = infeasible.problem().request().world();
    List<Demand> demands = infeasible.clash().demands();
    JsonObject json = new JsonObject();
    json.add("requests", array(demands.stream().map(d -> edit(world, d.fact(), d.holds()))));
    json.add(
        "constraints",
        strings(
            Stream.concat(
                infeasible.clash().deds().stream().map(Ded::name),
                infeasible.clash().transitions().stream().map(Transition::name))));
    json.add(
        "protected", strings(infeasible.clash().askedProtections().stream().map(Protection::text)));
    json.addProperty("minimal", infeasible.clash().minimal());
    return json;
  }

  private static JsonArray findings(Kb kb, List<Finding> findings, IntPredicate repaired) {
    JsonArray array = new JsonArray();
    for (Finding finding : findings) {
      JsonObject json = new JsonObject();
      json.addProperty("constraint", finding.constraint().name());
      json.addProperty("description", finding.constraint().description());
      json.addProperty("cycle", finding instanceof Finding.Cycle);
      json.add("triples", written(kb, finding.causes()));
      if (finding instanceof Finding.Cycle cycle) {
        json.addProperty("restatesEquivalence", cycle.equivalence());
        if (cycle.causes().intStream().anyMatch(repaired)) {
          json.add("otherCuts", written(kb, FindingsText.otherCuts(kb, cycle, repaired)));
        }
      }
      array.add(json);
    }
    return array;
  }

  private static JsonArray written(Kb kb, IntList facts) {
    return strings(
        facts
            .intStream()
            .mapToObj(
                fact -> NTriples.line(kb.document().quad(kb.rows(fact).getInt(0)).asTriple())));
  }
}
