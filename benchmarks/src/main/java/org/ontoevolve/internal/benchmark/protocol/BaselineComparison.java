package org.ontoevolve.internal.benchmark.protocol;

import java.util.List;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;

/** A baseline against {@code focused}, on the changes that both ran. */
record BaselineComparison(StrategyRuns focused, StrategyRuns baseline) {
  /** Prints the ratio of medians, and checks that the costs agree. */
  void report(BenchmarkReport report) {
    List<ChangeMeasurement> runs = baseline.samples();
    String name = baseline.dataset() + ", " + baseline.contender();
    for (ChangeMeasurement run : runs) {
      ChangeMeasurement other = focused.counterpart(run);
      if (run.contradicts(other)) {
        report.wrong(
            "%s, %s: costs %s, but with focused %s"
                .formatted(name, run.name(), cost(run), cost(other)));
      }
    }
    List<ChangeMeasurement> proven =
        runs.stream().filter(run -> run.isProven() && focused.counterpart(run).isProven()).toList();
    long agreeing =
        proven.stream().filter(run -> !run.contradicts(focused.counterpart(run))).count();
    double slow = TimeStatistics.of(runs, ChangeMeasurement::seconds).median();
    double fast = TimeStatistics.of(runs, run -> focused.counterpart(run).seconds()).median();
    String bound = runs.stream().allMatch(ChangeMeasurement::isProven) ? "" : "at least ";
    String ratio = bound + FigureFormat.ratio(slow / fast);
    report.paragraph(
        "Its median is %s%s, and that of `focused` on the same changes %s: %s. %s"
            .formatted(
                bound,
                FigureFormat.time(slow),
                FigureFormat.time(fast),
                ratio,
                proven.isEmpty()
                    ? "No run was proven by both, so no optima were compared."
                    : "The costs agree in %d of the %d runs that both proved."
                        .formatted(agreeing, proven.size())));
    if (baseline.contender() == MeasuredStrategy.LEVELS) {
      int lead = baseline.dataset().lead();
      report.target(
          "%s: `focused` at least %s faster than `levels`, by median"
              .formatted(baseline.dataset(), FigureFormat.ratio(lead)),
          ratio + " in " + runs.size() + " of the runs",
          slow / fast >= lead);
    }
  }

  private static String cost(ChangeMeasurement run) {
    return run.cost().map(Object::toString).orElse("infeasible");
  }
}
