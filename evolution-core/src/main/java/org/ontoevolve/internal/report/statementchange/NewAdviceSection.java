package org.ontoevolve.internal.report.statementchange;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ontoevolve.internal.operation.StatementKb;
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
  private boolean outOfTime;

  private NewAdviceSection(StatementDisplay display, boolean repair) {
    this.repair = repair;
    this.display = display;
  }

  /** It is empty if nothing changes, or if the time limit comes before all are known. */
  static NewAdviceSection of(DescribedOutcome described) {
    NewAdviceSection section =
        new NewAdviceSection(described.last().display, described.last().step.isRepair());
    if (described.outcome.done().isEmpty()) {
      return section;
    }
    StatementKb statements = described.outcome.before().statements().orElseThrow();
    try {
      return statements.withCheckers(
          described.deadline,
          checkers -> {
            checkers.forEach(it -> section.add(it, described));
            return section;
          });
    } catch (Deadline.Expired e) {
      NewAdviceSection unknown = new NewAdviceSection(section.display, section.repair);
      unknown.outOfTime = true;
      return unknown;
    }
  }

  private void add(StatementChecker checker, DescribedOutcome described) {
    Deadline deadline = described.deadline;
    StatementGraph after = described.after();
    Set<StatementViolation> old =
        repair && checker.conditions().isPresent()
            ? Set.of()
            : checker.warnings(described.before(), deadline);
    Set<StatementViolation> fresh = new LinkedHashSet<>(checker.warnings(after, deadline));
    fresh.removeAll(old);
    if (!fresh.isEmpty()) {
      advice.addAll(fresh);
      reasons.addAll(checker.justify(after, fresh, main -> !after.isImported(main), deadline));
    }
  }

  void write(ReportOutline outline) {
    String title =
        repair && !display.shapes().isEmpty()
            ? "Below the severity that counts, so not changed"
            : "New warnings, which do not stop the change";
    if (outOfTime) {
      outline.section(title);
      outline.item(1, "Not known: the time limit was reached.");
    } else if (!advice.isEmpty()) {
      outline.section(title);
      new ViolationsSection(display, outline, reasons).write(advice);
    }
  }

  void addTo(JsonObject report) {
    report.add("advice", ViolationFields.of(advice, reasons, display));
    if (outOfTime) {
      report.addProperty("adviceTimeout", true);
    }
  }
}
