package org.ontoevolve.internal.report.statementchange;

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
        () ->
            new StatementChangeFields(new DescribedOutcome(outcome))
                .fields(
                    Stream.concat(surprises(outcome).stream(), input.get().stream())
                        .distinct()
                        .toList()),
        input);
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
