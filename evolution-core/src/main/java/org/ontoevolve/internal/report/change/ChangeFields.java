package org.ontoevolve.internal.report.change;

import static org.ontoevolve.internal.report.statement.JsonValues.array;
import static org.ontoevolve.internal.report.statement.JsonValues.byLevel;
import static org.ontoevolve.internal.report.statement.JsonValues.difference;
import static org.ontoevolve.internal.report.statement.JsonValues.edit;
import static org.ontoevolve.internal.report.statement.JsonValues.line;
import static org.ontoevolve.internal.report.statement.JsonValues.strings;

import com.google.gson.JsonObject;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.Protection;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.TransitionConstraint;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.explanation.SideEffectReason;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.operation.OutcomeStatus;
import org.ontoevolve.internal.operation.ValidationOutcome;
import org.ontoevolve.internal.ordering.DeltaCost;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.TripleDifference;
import org.ontoevolve.internal.report.validation.FindingsSection;
import org.ontoevolve.internal.report.validation.UncheckedParts;

/**
 * The fields of the report of a change or repair. Nothing is cut short, and triples are N-Triples
 * lines.
 */
final class ChangeFields {
  private ChangeFields() {}

  static JsonObject of(EvolutionOutcome outcome, List<String> warnings) {
    JsonObject report = new JsonObject();
    report.addProperty("status", outcome.status().name().toLowerCase(Locale.ROOT));
    report.addProperty("level", outcome.level());
    report.add("counts", byLevel(EvolutionOutcome.counts(outcome.delta())));
    IntPredicate repaired = fact -> false;
    for (EvolutionStep.Done step : outcome.done()) {
      DeltaCost cost = step.problem().costModel().cost(step.explanation().flips());
      if (step.problem().isRepair()) {
        report.addProperty("orphans", cost.orphans());
        report.addProperty("implied", cost.implied());
        FactOverlay result = step.problem().request().world(step.explanation().flips());
        repaired = fact -> !result.holds(fact);
      } else {
        report.add("depths", byLevel(cost.depths()));
      }
    }
    report.add("warnings", strings(warnings.stream()));
    report.add("delta", difference(TripleDifference.ofDelta(outcome)));
    report.add("patch", difference(TripleDifference.of(outcome.patch())));
    report.add("sideEffects", array(outcome.gather(ChangeFields::sideEffects).stream()));
    addRequest(report, outcome);
    report.add("descriptions", descriptions(outcome));
    report.add("violations", FindingsSection.json(outcome.kb(), outcome.findings(), repaired));
    if (outcome.status() == OutcomeStatus.PARTIAL) {
      ValidationOutcome left = outcome.left();
      report.add("left", FindingsSection.json(left.kb(), left.findings(), fact -> false));
    }
    outcome
        .ending(EvolutionStep.Infeasible.class)
        .ifPresent(end -> report.add("clash", clash(end)));
    outcome
        .ending(EvolutionStep.Refused.class)
        .ifPresent(end -> report.add("refusal", refusal(end)));
    if (!outcome.ranking().results().isEmpty()) {
      report.add("alternatives", new AlternativesSection(outcome).json());
    }
    UncheckedParts.of(outcome.before().kb(), outcome.patch())
        .and(outcome.before().imports())
        .addTo(report);
    return report;
  }

  /** The change as it was understood. A repair that goes before it asks for nothing. */
  private static void addRequest(JsonObject report, EvolutionOutcome outcome) {
    if (outcome.steps().isEmpty()) {
      return;
    }
    ChangeRequest request = outcome.steps().get(outcome.steps().size() - 1).problem().request();
    FactOverlay world = request.world();
    report.add("asked", array(request.edits().stream().map(JsonValues::edit)));
    report.addProperty("dropsImplied", request.dropsImplied());
    report.add(
        "dropped",
        strings(
            request.demands().stream().filter(d -> !d.asked()).map(d -> line(world, d.fact()))));
  }

  /** The words of each constraint that a side-effect or the clash names. */
  private static JsonObject descriptions(EvolutionOutcome outcome) {
    JsonObject json = new JsonObject();
    Consumer<Ded> describe = ded -> json.addProperty(ded.name(), ded.description());
    for (EvolutionStep.Done step : outcome.done()) {
      for (int fact : step.sideEffects().toIntArray()) {
        describe.accept(
            Objects.requireNonNull(step.explanation().reasons().get(fact)).instance().ded());
      }
    }
    outcome
        .ending(EvolutionStep.Infeasible.class)
        .ifPresent(end -> end.clash().deds().forEach(describe));
    outcome.ending(EvolutionStep.Infeasible.class).stream()
        .flatMap(end -> end.clash().transitions().stream())
        .forEach(transition -> json.addProperty(transition.name(), transition.description()));
    return json;
  }

  private static List<JsonObject> sideEffects(EvolutionStep.Done done) {
    SolvedStep step = new SolvedStep(done);
    return step.sideEffects.intStream().mapToObj(fact -> sideEffect(step, fact)).toList();
  }

  private static JsonObject sideEffect(SolvedStep step, int fact) {
    SideEffectReason reason = step.reason(fact);
    JsonObject json = edit(step.result, fact, step.result.holds(fact));
    json.addProperty("level", step.costModel.level(fact));
    json.addProperty("constraint", reason.instance().ded().name());
    if (reason.cause() != FactTable.NONE) {
      json.addProperty("cause", line(step.result, reason.cause()));
    }
    IntList grounds = step.grounds(fact);
    json.add("facts", strings(grounds.intStream().mapToObj(f -> line(step.result, f))));
    grounds.removeIf(step.result::holds);
    if (!grounds.isEmpty()) {
      json.add("absent", strings(grounds.intStream().mapToObj(f -> line(step.result, f))));
    }
    return json;
  }

  private static JsonObject refusal(EvolutionStep.Refused refused) {
    RefusalReason refusal = RefusalReason.of(refused);
    JsonObject json = new JsonObject();
    json.addProperty("reason", refusal.reason());
    json.addProperty("message", refusal.message());
    json.add("sideEffects", array(sideEffects(refused.result()).stream()));
    if (refused.objection() instanceof Objection.Forbidden forbidden) {
      json.add("breaches", TransitionBreaches.json(forbidden.breaches()));
    }
    return json;
  }

  private static JsonObject clash(EvolutionStep.Infeasible infeasible) {
    FactOverlay world = infeasible.problem().request().world();
    List<RequestedFact> demands = infeasible.clash().demands();
    JsonObject json = new JsonObject();
    json.add("requests", array(demands.stream().map(d -> edit(world, d.fact(), d.holds()))));
    json.add(
        "constraints",
        strings(
            Stream.concat(
                infeasible.clash().deds().stream().map(Ded::name),
                infeasible.clash().transitions().stream().map(TransitionConstraint::name))));
    json.add(
        "protected", strings(infeasible.clash().askedProtections().stream().map(Protection::text)));
    json.addProperty("minimal", infeasible.clash().minimal());
    return json;
  }
}
