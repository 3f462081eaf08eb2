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
import org.ontoevolve.internal.report.shape.ShapeRemedies;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.StatementDisplay;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statementsearch.StatementResult;

/** Says which {@code --allow} is known to mend the results of shapes that a repair left. */
final class LockHints {
  private static final int REMEDIES_TRIED = 200;
  private static final int REMEDIES_SHOWN = 3;

  private final Map<EditLock, Set<StatementViolation>> mended;

  private final Set<StatementViolation> left;

  LockHints(StatementOutcome outcome) {
    this.left =
        outcome.last().admitted().map(StatementResult.Solved::leftViolations).orElse(Set.of());
    this.mended = outcome.lockTrials().run(outcome.reportDeadline().get());
  }

  /** A line on a group of results: what to write instead, and then which lock would mend them. */
  Optional<String> of(List<ShapeResult> group, StatementDisplay display) {
    List<String> ways = new ArrayList<>();
    group.stream()
        .limit(REMEDIES_TRIED)
        .flatMap(result -> ShapeRemedies.of(result, display).stream())
        .distinct()
        .limit(REMEDIES_SHOWN)
        .forEach(ways::add);
    mended.forEach(
        (lock, violations) -> {
          long count =
              group.stream()
                  .filter(it -> violations.contains(it.violation()))
                  .filter(it -> lock != EditLock.UNLINK || ShapeRemedies.of(it, display).isEmpty())
                  .count();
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
