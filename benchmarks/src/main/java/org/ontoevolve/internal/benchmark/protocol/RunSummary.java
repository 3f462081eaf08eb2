package org.ontoevolve.internal.benchmark.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;

/**
 * One strategy's runs with changes of one size: a row of the table.
 *
 * @param times of all runs, a time-out counting as its limit
 * @param level the mean among the optimal results
 * @param timeouts the runs that ended without a proof
 */
record RunSummary(
    int edits,
    int runs,
    TimeStatistics times,
    OptionalDouble level,
    long infeasible,
    long timeouts,
    long peakBytes) {

  /** A row for each size that has any runs. */
  static List<RunSummary> of(StrategyRuns series) {
    List<RunSummary> rows = new ArrayList<>();
    for (int edits = 1; edits <= ProtocolTrial.MAX_EDITS; edits++) {
      List<ChangeMeasurement> runs = series.withEdits(edits);
      if (!runs.isEmpty()) {
        rows.add(
            new RunSummary(
                edits,
                runs.size(),
                TimeStatistics.of(runs, ChangeMeasurement::seconds),
                runs.stream()
                    .filter(run -> run.outcome() == ChangeMeasurement.Outcome.OPTIMAL)
                    .mapToInt(ChangeMeasurement::level)
                    .average(),
                runs.stream()
                    .filter(run -> run.outcome() == ChangeMeasurement.Outcome.INFEASIBLE)
                    .count(),
                runs.stream().filter(run -> !run.isProven()).count(),
                series.kbBytes()
                    + runs.stream().mapToLong(ChangeMeasurement::bytes).max().orElseThrow()));
      }
    }
    return rows;
  }
}
