package org.ontoevolve.internal.benchmark.protocol;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;

/** The protocol's figures as CSV, in seconds and bytes. */
final class ProtocolCsv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private ProtocolCsv() {}

  /** A line for each ontology, strategy and size of change. */
  static String summary(List<StrategyRuns> all) throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv = new CSVPrinter(text, FORMAT)) {
      csv.printRecord(
          "ontology",
          "strategy",
          "n",
          "runs",
          "mean_s",
          "median_s",
          "p99_s",
          "worst_s",
          "level",
          "infeasible",
          "timeouts",
          "peak_bytes",
          "paper_mean_s",
          "paper_level",
          "paper_timeouts");
      for (StrategyRuns series : all) {
        for (RunSummary row : RunSummary.of(series)) {
          ProtocolDataset.Published paper = series.dataset().published(row.edits());
          csv.printRecord(
              series.dataset(),
              series.contender(),
              row.edits(),
              row.runs(),
              seconds(row.times().mean()),
              seconds(row.times().median()),
              seconds(row.times().p99()),
              seconds(row.times().worst()),
              row.level().isPresent() ? FigureFormat.fixed(row.level().getAsDouble(), 2) : "",
              row.infeasible(),
              row.timeouts(),
              row.peakBytes(),
              paper.seconds(),
              paper.level(),
              paper.timeouts());
        }
      }
    }
    return text.toString();
  }

  /** A line for each run. */
  static String runs(List<StrategyRuns> all) throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv = new CSVPrinter(text, FORMAT)) {
      csv.printRecord(
          "ontology",
          "strategy",
          "seed",
          "n",
          "outcome",
          "seconds",
          "level",
          "delta_facts",
          "peak_bytes");
      for (StrategyRuns series : all) {
        for (ChangeMeasurement run : series.samples()) {
          csv.printRecord(
              series.dataset(),
              series.contender(),
              run.seed(),
              run.edits(),
              run.outcome().name().toLowerCase(Locale.ROOT),
              seconds(run.seconds()),
              run.level(),
              run.deltaSize(),
              series.kbBytes() + run.bytes());
        }
      }
    }
    return text.toString();
  }

  private static String seconds(double seconds) {
    return FigureFormat.fixed(seconds, 6);
  }
}
