package org.ontoevolve.internal.report.statementchange;

import com.google.gson.JsonArray;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ontoevolve.internal.operation.OutcomeStatus;
import org.ontoevolve.internal.report.justification.ViolationFields;
import org.ontoevolve.internal.report.justification.ViolationsSection;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/**
 * What the constraints that only warn find in a result, and did not find before. A repair also
 * tells the old results of shapes, which it leaves alone for their low severity.
 */
final class NewAdviceSection {
  private final StatementDisplay display;
  private final Set<StatementViolation> advice = new LinkedHashSet<>();
  private final List<Justification> reasons = new ArrayList<>();

  private final boolean repair;

  private NewAdviceSection(StatementDisplay display, boolean repair) {
    this.repair = repair;
    this.display = display;
  }

  /** It is empty if nothing changes, or if the time limit has come already. */
  static NewAdviceSection of(DescribedOutcome described) {
    NewAdviceSection section =
        new NewAdviceSection(described.last().display, described.last().step.isRepair());
    if (described.outcome.done().isEmpty()
        || (described.outcome.status() == OutcomeStatus.FEASIBLE
            && section.display.shapes().isEmpty())) {
      return section;
    }
    return described
        .outcome
        .before()
        .statements()
        .orElseThrow()
        .withCheckers(
            Deadline.none(),
            checkers -> {
              checkers.forEach(it -> section.add(it, described.before(), described.after()));
              return section;
            });
  }

  private void add(StatementChecker checker, StatementGraph before, StatementGraph after) {
    Set<StatementViolation> old =
        repair && checker.conditions().isPresent()
            ? Set.of()
            : checker.warnings(before, Deadline.none());
    Set<StatementViolation> fresh = new LinkedHashSet<>(checker.warnings(after, Deadline.none()));
    fresh.removeAll(old);
    if (!fresh.isEmpty()) {
      advice.addAll(fresh);
      reasons.addAll(
          checker.justify(after, fresh, main -> !after.isImported(main), Deadline.none()));
    }
  }

  void write(ReportOutline outline) {
    if (!advice.isEmpty()) {
      outline.section(
          repair && !display.shapes().isEmpty()
              ? "Below the severity that counts, so not changed"
              : "New warnings, which do not stop the change");
      new ViolationsSection(display, outline, reasons).write(advice);
    }
  }

  JsonArray json() {
    return ViolationFields.of(advice, reasons, display);
  }
}
