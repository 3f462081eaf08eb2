package org.ontoevolve.internal.report.statementchange;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.kb.Lazy;
import org.ontoevolve.internal.operation.StatementOutcome;
import org.ontoevolve.internal.report.change.RequestWarnings;
import org.ontoevolve.internal.report.model.Report;

/** The report of a change or repair under a statement profile. */
public final class StatementChangeReport {
  private StatementChangeReport() {}

  public static Report of(StatementOutcome outcome) {
    List<ChangeRequest> requests =
        outcome.steps().stream().map(step -> step.change().lines()).toList();
    Lazy<List<String>> input = new Lazy<>(() -> RequestWarnings.of(outcome.warnings(), requests));
    return new Report(
        outline -> new StatementChangeOutline(new DescribedOutcome(outcome), outline).write(),
        () -> fields(outcome, input.get()),
        input);
  }

  private static JsonObject fields(StatementOutcome outcome, List<String> inputWarnings) {
    JsonObject fields =
        new StatementChangeFields(new DescribedOutcome(outcome))
            .fields(
                Stream.concat(surprises(outcome).stream(), inputWarnings.stream())
                    .distinct()
                    .toList());
    new LockHints(outcome).addTo(fields);
    return fields;
  }

  /** Why a result may surprise: another term's loss, a passed lock, an orphan, a tie. */
  public static List<String> surprises(StatementOutcome outcome) {
    return new DescribedOutcome(outcome)
        .done()
        .flatMap(step -> DecisionWarnings.of(step, step.solved().orElseThrow()).stream())
        .map(DecisionWarnings.DecisionWarning::inOneLine)
        .toList();
  }
}
