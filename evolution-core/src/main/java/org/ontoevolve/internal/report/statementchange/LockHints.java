package org.ontoevolve.internal.report.statementchange;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ontoevolve.internal.operation.StatementOutcome;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statementsearch.StatementResult;

/** Says which {@code --allow} is known to mend the results of shapes that a repair left. */
final class LockHints {
  private final Map<EditLock, Set<StatementViolation>> mended;

  private final Set<StatementViolation> left;

  LockHints(StatementOutcome outcome) {
    this.left =
        outcome.last().admitted().map(StatementResult.Solved::leftViolations).orElse(Set.of());
    this.mended = outcome.lockTrials().run(outcome.reportDeadline().get());
  }

  /** A line on a group of results, if a lock would mend any of them. */
  Optional<String> of(List<ShapeResult> group) {
    List<String> ways = new ArrayList<>();
    mended.forEach(
        (lock, violations) -> {
          long count =
              group.stream().map(ShapeResult::violation).filter(violations::contains).count();
          if (count > 0) {
            ways.add(
                "--allow %s would mend %s by %s."
                    .formatted(
                        lock.keyword(),
                        count == group.size() ? "this" : ReportProse.number(count) + " of these",
                        lock == EditLock.UNLINK ? "deleting links" : "making something up"));
          }
        });
    return ways.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", ways));
  }

  /** Gives each entry of {@code left} the field {@code allow}, if a lock would mend it. */
  void addTo(JsonObject report) {
    JsonArray entries = report.getAsJsonArray("left");
    int index = 0;
    for (StatementViolation violation : left) {
      JsonObject entry = entries.get(index++).getAsJsonObject();
      JsonArray locks =
          JsonValues.strings(
              mended.entrySet().stream()
                  .filter(it -> it.getValue().contains(violation))
                  .map(it -> it.getKey().keyword()));
      if (!locks.isEmpty()) {
        entry.add("allow", locks);
      }
    }
  }
}
