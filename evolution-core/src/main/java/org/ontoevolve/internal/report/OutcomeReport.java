package org.ontoevolve.internal.report;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ontoevolve.internal.change.Request;
import org.ontoevolve.internal.evolution.Evolution;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.operation.DiffOutcome;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.operation.KernelOutcome;
import org.ontoevolve.internal.operation.OperationOutcome;
import org.ontoevolve.internal.operation.OpinionsOutcome;
import org.ontoevolve.internal.operation.RevisionOutcome;
import org.ontoevolve.internal.operation.SideEffectsOutcome;
import org.ontoevolve.internal.operation.ValidationOutcome;

/** The report of any outcome, as text, Markdown or JSON. Adapters need no other way in. */
public final class OutcomeReport {
  private final Function<Boolean, String> text;
  private final Supplier<JsonObject> tree;
  private final Supplier<List<String>> inputWarnings;

  private OutcomeReport(
      Function<Boolean, String> text,
      Supplier<JsonObject> tree,
      Supplier<List<String>> inputWarnings) {
    this.text = text;
    this.tree = tree;
    this.inputWarnings = inputWarnings;
  }

  public static OutcomeReport of(OperationOutcome outcome) {
    List<String> warnings = outcome.warnings();
    if (outcome instanceof EvolutionOutcome evolution) {
      return ofEvolution(evolution);
    }
    if (outcome instanceof ValidationOutcome validation) {
      Kb kb = validation.kb();
      return new OutcomeReport(
          full -> ValidationReport.text(kb, validation.findings(), full),
          () -> JsonReport.of(kb, validation.findings(), ValidationReport.warnings(kb)),
          () -> warnings);
    }
    if (outcome instanceof DiffOutcome diff) {
      Lazy<DiffReport> report = new Lazy<>(() -> new DiffReport(diff.diff()));
      return new OutcomeReport(
          full -> report.get().text(full), () -> report.get().tree(warnings), () -> warnings);
    }
    if (outcome instanceof RevisionOutcome revision) {
      RevisionReport report = new RevisionReport(revision.revised());
      return new OutcomeReport(
          report::text, () -> report.tree(warnings), () -> joined(warnings, report.warnings()));
    }
    if (outcome instanceof OpinionsOutcome opinions) {
      OpinionsReport report =
          new OpinionsReport(opinions.assessment(), opinions.query(), opinions.thresholds());
      return new OutcomeReport(
          report::text, () -> report.tree(warnings), () -> joined(warnings, report.warnings()));
    }
    if (outcome instanceof KernelOutcome kernels) {
      KernelReport report = new KernelReport(kernels.revision());
      return new OutcomeReport(report::text, report::fields, () -> warnings);
    }
    return ofSideEffects((SideEffectsOutcome) outcome);
  }

  /** The report when the time limit came before there was an outcome. */
  public static OutcomeReport outOfTime() {
    return outOfTime("The time limit came before any result.", List.of());
  }

  /** Why a result may surprise: unnamed terms deleted, guessed witnesses, a tie. */
  public static List<String> surprises(EvolutionOutcome outcome) {
    return outcome.gather(step -> Surprises.of(new Narrative(step), false));
  }

  /** Why a valid result is not taken, as a sentence. */
  public static String refusal(Evolution.Refused refused) {
    return Refusal.of(refused).message();
  }

  /** The report for an editor, with long lists cut short unless it is to be {@code full}. */
  public String text(boolean full) {
    return text.apply(full);
  }

  public String markdown(boolean full) {
    return Markdown.of(text(full));
  }

  /** The JSON report as a fresh object, to which the service adds its own fields. */
  public JsonObject tree() {
    return tree.get();
  }

  public String json() {
    return Json.print(tree());
  }

  /** What is odd about the input, such as terms that look mistyped. */
  public List<String> inputWarnings() {
    return inputWarnings.get();
  }

  private static OutcomeReport ofEvolution(EvolutionOutcome outcome) {
    Lazy<List<String>> input =
        new Lazy<>(
            () ->
                joined(
                    outcome.warnings(),
                    outcome.steps().stream()
                        .flatMap(step -> Doubts.of(step.problem().request()).stream())
                        .toList()));
    return new OutcomeReport(
        full -> TextReport.of(outcome, full),
        () ->
            JsonReport.of(
                outcome,
                TripleDifference.ofDelta(outcome),
                TripleDifference.of(outcome.patch()),
                joined(joined(surprises(outcome), input.get()), outcome.before().kb().warnings())),
        input);
  }

  private static OutcomeReport ofSideEffects(SideEffectsOutcome outcome) {
    if (outcome instanceof SideEffectsOutcome.Listed listed) {
      Request request = listed.problem().request();
      List<String> input = joined(outcome.warnings(), Doubts.of(request));
      SearchSpaceReport report =
          new SearchSpaceReport(listed.problem(), listed.potential(), listed.bound());
      return new OutcomeReport(
          report::text, () -> report.tree(joined(input, request.kb().warnings())), () -> input);
    }
    if (outcome instanceof SideEffectsOutcome.Invalid invalid) {
      OutcomeReport report = ofEvolution(invalid.refusal());
      return new OutcomeReport(
          report.text, report.tree, () -> joined(outcome.warnings(), Doubts.of(invalid.request())));
    }
    List<String> doubts =
        ((SideEffectsOutcome.OutOfTime) outcome)
            .problem()
            .map(problem -> Doubts.of(problem.request()))
            .orElse(List.of());
    return outOfTime(
        "The time limit came before all potential side-effects were found. A lower --level needs less.",
        joined(outcome.warnings(), doubts));
  }

  private static OutcomeReport outOfTime(String sentence, List<String> warnings) {
    return new OutcomeReport(
        full -> sentence + "\n",
        () -> {
          JsonObject json = new JsonObject();
          json.addProperty("status", "timeout");
          return json;
        },
        () -> warnings);
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
