package org.ontoevolve.internal.report.statementchange;

import static org.ontoevolve.internal.report.statement.JsonValues.array;
import static org.ontoevolve.internal.report.statement.JsonValues.strings;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.evolution.Objection;
import org.ontoevolve.internal.operation.OutcomeStatus;
import org.ontoevolve.internal.operation.StatementKb;
import org.ontoevolve.internal.operation.StatementOutcome;
import org.ontoevolve.internal.report.change.TransitionBreaches;
import org.ontoevolve.internal.report.justification.JustificationText;
import org.ontoevolve.internal.report.justification.ViolationFields;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.TripleDifference;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statementsearch.StatementResult;

/** The fields of the report of a change or repair under a statement profile. Nothing is cut. */
final class StatementChangeFields {
  private final DescribedOutcome described;
  private final StatementOutcome outcome;
  private final DescribedStep last;
  private final JsonObject report = new JsonObject();

  StatementChangeFields(DescribedOutcome described) {
    this.described = described;
    this.outcome = described.outcome;
    this.last = described.last();
  }

  JsonObject fields(List<String> warnings) {
    report.addProperty("status", outcome.status().name().toLowerCase(Locale.ROOT));
    report.addProperty("level", outcome.level());
    report.add("counts", JsonValues.byLevel(outcome.counts()));
    report.addProperty("affected", sum(StatementResult.Solved::affected));
    report.addProperty("orphans", sum(solved -> solved.orphans().made().size()));
    report.add("warnings", strings(warnings.stream()));
    report.add("delta", JsonValues.difference(TripleDifference.of(outcome.patch())));
    report.add("patch", JsonValues.difference(TripleDifference.of(outcome.patch())));
    report.add("sideEffects", array(described.done().flatMap(StatementChangeFields::sideEffects)));
    ChangeRequest lines = last.step.change().lines();
    report.add("asked", array(lines.edits().stream().map(JsonValues::edit)));
    report.addProperty("dropsImplied", last.step.change().kept().isEmpty() && lines.dropsImplied());
    report.add("dropped", new JsonArray());
    report.add("descriptions", descriptions());
    addViolations();
    last.solved().ifPresent(this::addDecisions);
    StatementRefusal.of(last).ifPresent(this::addRefusal);
    if (!outcome.ranking().results().isEmpty()) {
      report.add("alternatives", new RankedResultsSection(outcome, last).json());
    }
    NewAdviceSection.of(described).addTo(report);
    described.remark().addTo(report);
    report.add("inference", new InferenceSection(described).json());
    return report;
  }

  private int sum(ToIntFunction<StatementResult.Solved> figure) {
    return outcome.done().stream().mapToInt(figure).sum();
  }

  private static Stream<JsonObject> sideEffects(DescribedStep step) {
    return step.solved().stream().flatMap(solved -> StatementEditFields.justified(solved, step));
  }

  private JsonObject descriptions() {
    JsonObject json = new JsonObject();
    Consumer<Justification> describe =
        reason -> json.addProperty(reason.violation().constraint(), reason.description());
    for (DescribedStep step : described.steps) {
      for (StatementResult.Solved solved : step.solved().stream().toList()) {
        solved.sideEffects().forEach(effect -> describe.accept(effect.reason()));
        if (!solved.orphans().attachments().isEmpty()) {
          json.addProperty(
              StatementEditFields.ORPHAN,
              "A term that loses its last parent goes under its nearest former ancestors.");
        }
      }
    }
    StatementRefusal.of(last).ifPresent(it -> it.justifications().forEach(describe));
    return json;
  }

  /** Those from before, and those that remain. After a timeout neither may be known. */
  private void addViolations() {
    boolean known = outcome.status() != OutcomeStatus.TIMEOUT;
    StatementKb before = outcome.before().statements().orElseThrow();
    Set<StatementViolation> old = known ? before.violations() : Set.of();
    List<Justification> reasons = before.justify(old);
    report.add("violations", ViolationFields.of(old, reasons, described.steps.get(0).display));
    List<Justification> leftReasons = new ArrayList<>(described.leftReasons());
    leftReasons.addAll(reasons);
    Set<StatementViolation> left =
        last.step.admitted().map(StatementResult.Solved::leftViolations).orElse(old);
    JsonArray entries = ViolationFields.of(left, leftReasons, last.display);
    Map<StatementViolation, Justification> open =
        JustificationText.byViolation(described.leftReasons());
    int index = 0;
    for (StatementViolation violation : left) {
      JsonObject entry = entries.get(index++).getAsJsonObject();
      Optional.ofNullable(open.get(violation))
          .ifPresent(reason -> entry.addProperty("remedy", ManualRemedies.of(reason, last)));
    }
    report.add("left", entries);
  }

  private void addDecisions(StatementResult.Solved solved) {
    report.add("parentless", ViolationFields.terms(new ParentlessTerms(last, solved).all()));
    report.add(
        "ties", array(solved.ties().stream().map(it -> StatementEditFields.edits(it, last))));
    report.addProperty("allTies", solved.allTies());
    report.addProperty("proven", solved.proven());
  }

  private void addRefusal(StatementRefusal refusal) {
    JsonObject json = new JsonObject();
    json.addProperty("reason", refusal.reason());
    json.addProperty("message", refusal.sentences());
    json.add("sideEffects", array(sideEffects(last)));
    json.add(
        "justifications",
        array(refusal.justifications().stream().map(it -> ViolationFields.of(it, last.display))));
    if (last.step.objection().orElse(null) instanceof Objection.Forbidden forbidden) {
      json.add("breaches", TransitionBreaches.json(forbidden.breaches()));
    }
    if (last.step.result() instanceof StatementResult.Infeasible infeasible) {
      json.addProperty("proven", infeasible.exhaustive());
      json.add("locks", strings(StatementRefusal.locks(infeasible).stream()));
      report.add("clash", clash(infeasible));
    }
    report.add("refusal", json);
  }

  private JsonObject clash(StatementResult.Infeasible infeasible) {
    JsonObject json = new JsonObject();
    json.add(
        "requests",
        array(
            infeasible.reasons().stream()
                .flatMap(reason -> reason.premises().stream())
                .filter(last::isAsked)
                .distinct()
                .map(main -> StatementEditFields.edit(true, last.display.statement(main), last))));
    json.add(
        "constraints",
        strings(infeasible.reasons().stream().map(it -> it.violation().constraint()).distinct()));
    json.add("protected", strings(infeasible.protections().stream()));
    json.addProperty("minimal", infeasible.exhaustive() && !infeasible.cutShort());
    return json;
  }
}
