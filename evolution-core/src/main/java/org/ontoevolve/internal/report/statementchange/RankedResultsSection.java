package org.ontoevolve.internal.report.statementchange;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ontoevolve.internal.operation.StatementOutcome;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;
import org.ontoevolve.internal.report.statement.TripleDifference;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.statementsearch.StatementSideEffect;

/** The ranked results under a statement profile, each with what sets it apart from the best. */
final class RankedResultsSection {
  private static final int SHOWN = 6;

  private final StatementOutcome outcome;
  private final DescribedStep step;
  private final List<StatementResult.Solved> results;

  RankedResultsSection(StatementOutcome outcome, DescribedStep step) {
    this.outcome = outcome;
    this.step = step;
    this.results = outcome.ranking().results();
  }

  void write(ReportOutline outline) {
    if (results.isEmpty()) {
      return;
    }
    outline.section(results.size() > 1 ? "Alternatives (--choose K applies one)" : "Alternatives");
    for (int i = 0; i < results.size(); i++) {
      StatementResult.Solved result = results.get(i);
      outline.item(
          1,
          "%d. %s up to level %d, %s affected%s: %s"
              .formatted(
                  i + 1,
                  ReportProse.count(DescribedStep.size(result), "side-effect"),
                  result.level(),
                  ReportProse.count(result.affected(), "term"),
                  isTaken(i) ? " (shown above)" : "",
                  standing(i)));
      outline.each(3, only(i, 0), SHOWN, it -> outline.item(3, "with    " + step.edit(it)));
      outline.each(3, only(0, i), SHOWN, it -> outline.item(3, "without " + step.edit(it)));
    }
    if (outcome.ranking().exhausted()) {
      outline.item(1, "There is no other result that does not contain one of these.");
    }
  }

  JsonArray json() {
    JsonArray array = new JsonArray();
    List<StatementOutcome> taken = outcome.alternatives();
    for (int i = 0; i < results.size(); i++) {
      JsonObject json = new JsonObject();
      json.addProperty("rank", i + 1);
      json.addProperty("chosen", isTaken(i));
      json.addProperty("standing", standing(i));
      json.addProperty("level", results.get(i).level());
      json.addProperty("affected", results.get(i).affected());
      json.addProperty("orphans", results.get(i).orphans().made().size());
      json.add("counts", JsonValues.byLevel(taken.get(i).counts()));
      json.add("with", StatementEditFields.edits(only(i, 0), step));
      json.add("without", StatementEditFields.edits(only(0, i), step));
      json.add("patch", JsonValues.difference(TripleDifference.of(taken.get(i).patch())));
      array.add(json);
    }
    return array;
  }

  private boolean isTaken(int index) {
    return !outcome.done().isEmpty() && outcome.rank() == index + 1;
  }

  private List<StatementSideEffect> only(int one, int other) {
    return DescribedStep.only(results.get(one).sideEffects(), results.get(other).sideEffects());
  }

  /** The figure that puts a result behind the one before it. */
  private String standing(int index) {
    if (index == 0) {
      return "the best";
    }
    StatementResult.Solved result = results.get(index);
    StatementResult.Solved ahead = results.get(index - 1);
    List<Integer> levels =
        Stream.concat(result.sideEffects().stream(), ahead.sideEffects().stream())
            .map(StatementSideEffect::level)
            .distinct()
            .sorted(Comparator.reverseOrder())
            .toList();
    for (int level : levels) {
      if (result.affected() > ahead.affected()
          && at(level, result).anyMatch(effect -> effect.affected() > 0)) {
        return "affects more terms than " + index;
      }
      if (at(level, result).count() > at(level, ahead).count()) {
        return "has more edits at level " + level + " than " + index;
      }
    }
    return result.orphans().made().size() > ahead.orphans().made().size()
        ? "leaves more orphans than " + index
        : "ties with " + index;
  }

  private static Stream<StatementSideEffect> at(int level, StatementResult.Solved result) {
    return result.sideEffects().stream().filter(effect -> effect.level() == level);
  }
}
