package org.ontoevolve.internal.benchmark.protocol;

import java.util.Comparator;
import java.util.stream.Collectors;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;

/** The protocol's figures as Markdown. */
final class ProtocolTables {
  private static final int SLOWEST = 3;

  private ProtocolTables() {}

  /** A strategy's figures beside the paper's Table 7. */
  static MarkdownTable besidePaper(StrategyRuns series) {
    MarkdownTable table =
        new MarkdownTable(
            "n",
            "runs",
            "mean",
            "median",
            "p99",
            "worst",
            "level",
            "time-outs",
            "peak memory",
            "paper: mean",
            "paper: level",
            "paper: time-outs");
    for (RunSummary row : RunSummary.of(series)) {
      ProtocolDataset.Published paper = series.dataset().published(row.edits());
      table.row(
          row.edits(),
          row.runs() + (row.infeasible() == 0 ? "" : " (" + row.infeasible() + " infeasible)"),
          FigureFormat.time(row.times().mean()),
          FigureFormat.time(row.times().median()),
          FigureFormat.time(row.times().p99()),
          FigureFormat.time(row.times().worst()),
          row.level().isPresent() ? FigureFormat.fixed(row.level().getAsDouble(), 2) : "none",
          row.timeouts(),
          FigureFormat.bytes(row.peakBytes()),
          FigureFormat.fixed(paper.seconds(), 1) + " s",
          FigureFormat.fixed(paper.level(), 2),
          paper.timeouts());
    }
    return table;
  }

  static String slowest(StrategyRuns series) {
    return series.samples().stream()
        .sorted(Comparator.comparingDouble(ChangeMeasurement::seconds).reversed())
        .limit(SLOWEST)
        .map(sample -> sample.name() + " (" + FigureFormat.time(sample.seconds()) + ")")
        .collect(Collectors.joining("; ", "Slowest: ", "."));
  }
}
