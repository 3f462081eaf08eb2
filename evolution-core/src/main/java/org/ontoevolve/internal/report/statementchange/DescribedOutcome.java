package org.ontoevolve.internal.report.statementchange;

import java.util.List;
import java.util.stream.Stream;
import org.ontoevolve.internal.operation.OutcomeStatus;
import org.ontoevolve.internal.operation.StatementOutcome;
import org.ontoevolve.internal.report.validation.ProfileRemark;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.time.Deadline;

/** An outcome under a statement profile, with what its text and its fields both need. */
final class DescribedOutcome {
  final StatementOutcome outcome;
  final List<DescribedStep> steps;

  /** All the reasoning for one view shares the time that the search has left. */
  final Deadline deadline;

  DescribedOutcome(StatementOutcome outcome) {
    this.outcome = outcome;
    this.deadline = outcome.reportDeadline().get();
    this.steps = outcome.steps().stream().map(DescribedStep::new).toList();
  }

  DescribedStep last() {
    return steps.get(steps.size() - 1);
  }

  /** The steps, if all were admitted. */
  Stream<DescribedStep> done() {
    return outcome.done().isEmpty() ? Stream.empty() : steps.stream();
  }

  StatementGraph before() {
    return steps.get(0).request.before();
  }

  /** The new version, which after a refusal is the old one. */
  StatementGraph after() {
    return outcome.last().admitted().map(StatementResult.Solved::graph).orElse(before());
  }

  /** The justifications of what a repair had to leave. */
  List<Justification> leftReasons() {
    return outcome.done().stream().flatMap(solved -> solved.leftReasons().stream()).toList();
  }

  /** The profile and what it did not check. After a timeout there is no time to count axioms. */
  ProfileRemark remark() {
    return outcome.status() == OutcomeStatus.TIMEOUT
        ? ProfileRemark.of(outcome.before(), 0)
        : ProfileRemark.of(outcome.before(), after());
  }
}
