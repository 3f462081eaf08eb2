package org.ontoevolve.internal.report.change;

import java.util.List;
import java.util.stream.Stream;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.report.model.Report;

/** The report of a change or repair. */
public final class ChangeReport {
  private ChangeReport() {}

  public static Report of(EvolutionOutcome outcome) {
    return of(
        outcome,
        outcome.warnings(),
        outcome.steps().stream().map(step -> step.problem().request()).toList());
  }

  /** The report, with the warnings from reading the input and those about some requests. */
  static Report of(EvolutionOutcome outcome, List<String> reading, List<ChangeRequest> requests) {
    Lazy<List<String>> input = new Lazy<>(() -> RequestWarnings.of(reading, requests));
    return new Report(
        outline -> new ChangeOutline(outcome, outline).write(),
        () ->
            ChangeFields.of(
                outcome,
                Stream.of(surprises(outcome), input.get(), outcome.before().kb().warnings())
                    .flatMap(List::stream)
                    .distinct()
                    .toList()),
        input);
  }

  /** Why a result may surprise: unnamed terms deleted, guessed witnesses, a tie, a loss. */
  public static List<String> surprises(EvolutionOutcome outcome) {
    return outcome.gather(step -> surprises(new SolvedStep(step), false));
  }

  static List<String> surprises(SolvedStep step, boolean full) {
    return Stream.concat(
            DeletedPropertiesWarning.of(step).stream(), ResultWarnings.of(step, full).stream())
        .toList();
  }

  /** Why a valid result is not taken, as a sentence. */
  public static String refusal(EvolutionStep.Refused refused) {
    return RefusalReason.of(refused).message();
  }
}
