package org.ontoevolve.internal.benchmark.protocol;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.CheckoutPaths;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code protocol} subcommand. */
@Command(
    name = "protocol",
    description = "Runs the paper's experiment: changes of 1 to 6 random edits to GO and CIDOC.")
public final class ProtocolBenchmark extends BenchmarkCommand {
  private static final double DAY = 86_400;
  private static final double TARGET_LIMIT = 10;

  @Option(
      names = "--go",
      paramLabel = "FILE",
      description = "GO. With neither ontology named, both come from benchmarks/data.")
  private @Nullable Path go;

  @Option(names = "--cidoc", paramLabel = "FILE", description = "CIDOC CRM, valid under strict.")
  private @Nullable Path cidoc;

  @Option(names = "--runs", paramLabel = "N", description = "Runs for each size of change (100).")
  private int runs = 100;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The first run's seed; the others count on (1).")
  private long seed = 1;

  @Option(
      names = "--edits",
      paramLabel = "N",
      split = ",",
      description = "Sizes of change (1 to 6).")
  private List<Integer> edits = List.of(1, 2, 3, 4, 5, 6);

  @Option(names = "--limit", paramLabel = "SECONDS", description = "Time limit of focused (10).")
  private double limit = TARGET_LIMIT;

  @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Untimed changes first (5).")
  private double warmUp = 5;

  @Option(
      names = "--baselines",
      paramLabel = "NAME",
      split = ",",
      description = "Of levels and direct (both).")
  private List<MeasuredStrategy> baselines =
      List.of(MeasuredStrategy.LEVELS, MeasuredStrategy.DIRECT);

  @Option(
      names = "--baseline-budget",
      paramLabel = "SECONDS",
      description = "Time for all baseline runs together; 0 for none (300).")
  private double budget = 300;

  @Option(
      names = "--baseline-limit",
      paramLabel = "SECONDS",
      description = "Time limit of a baseline's run (GO 30, CIDOC 5).")
  private @Nullable Double baselineLimit;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "For the CSV files and the plot (benchmarks/results).")
  private @Nullable Path out;

  @Override
  protected void run(BenchmarkReport report) throws IOException {
    requireBetween("--runs", runs, 1, 1_000_000);
    edits.forEach(size -> requireBetween("--edits", size, 1, ProtocolTrial.MAX_EDITS));
    requireBetween("--limit", limit, 0, DAY);
    requireBetween("--warm-up", warmUp, 0, DAY);
    requireBetween("--baseline-budget", budget, 0, 365 * DAY);
    if (baselineLimit != null) {
      requireBetween("--baseline-limit", baselineLimit, 0, DAY);
    }
    if (baselines.contains(MeasuredStrategy.FOCUSED)) {
      throw new InputException("--baselines takes levels and direct; focused always runs.");
    }
    Map<ProtocolDataset, Path> files = files();
    Path folder = Files.createDirectories(Objects.requireNonNullElse(out, CheckoutPaths.results()));
    Map<ProtocolDataset, ProtocolKb> ontologies = new EnumMap<>(ProtocolDataset.class);
    files.forEach((dataset, file) -> ontologies.put(dataset, ProtocolKb.from(file)));

    report.machine();
    List<Integer> sizes = edits.stream().distinct().sorted().toList();
    List<StrategyRuns> all = new ArrayList<>();
    ontologies.forEach(
        (dataset, loaded) -> {
          ProtocolExperiment experiment =
              new ProtocolExperiment(dataset, loaded, seed, runs, sizes, report);
          StrategyRuns focused = focused(experiment);
          all.add(focused);
          all.addAll(baselines(experiment, focused, budget / ontologies.size()));
        });

    Files.writeString(folder.resolve("protocol.svg"), ProtocolPlot.of(all));
    Files.writeString(folder.resolve("protocol.csv"), ProtocolCsv.summary(all));
    Files.writeString(folder.resolve("protocol-runs.csv"), ProtocolCsv.runs(all));
    report.progress("The CSV files and the plot are in " + folder);
  }

  private Map<ProtocolDataset, Path> files() {
    Map<ProtocolDataset, Path> files = new EnumMap<>(ProtocolDataset.class);
    if (go != null || cidoc == null) {
      files.put(ProtocolDataset.GO, CheckoutPaths.input(go, "--go", CheckoutPaths.GO));
    }
    if (cidoc != null || go == null) {
      files.put(ProtocolDataset.CIDOC, CheckoutPaths.input(cidoc, "--cidoc", CheckoutPaths.CIDOC));
    }
    return files;
  }

  private StrategyRuns focused(ProtocolExperiment experiment) {
    BenchmarkReport report = experiment.report();
    StrategyRuns focused = experiment.focused(duration(limit), warmUp);
    report.heading(experiment.dataset().toString());
    report.paragraph(
        "%s facts. `focused` on seeds %d to %d, with a limit of %s:"
            .formatted(
                FigureFormat.count(experiment.loaded().facts()),
                seed,
                seed + runs - 1,
                FigureFormat.time(limit)));
    report.table(ProtocolTables.besidePaper(focused));
    report.paragraph(ProtocolTables.slowest(focused));
    long proven =
        focused.samples().stream()
            .filter(run -> run.isProven() && run.seconds() < TARGET_LIMIT)
            .count();
    report.target(
        experiment.dataset() + ": every run of `focused` proven within 10 s",
        proven + " of " + focused.samples().size(),
        proven == focused.samples().size());
    return focused;
  }

  private List<StrategyRuns> baselines(
      ProtocolExperiment experiment, StrategyRuns focused, double seconds) {
    BenchmarkReport report = experiment.report();
    List<MeasuredStrategy> contenders =
        seconds == 0 ? List.of() : baselines.stream().distinct().toList();
    List<StrategyRuns> all = new ArrayList<>();
    double runLimit =
        Objects.requireNonNullElse(baselineLimit, experiment.dataset().baselineLimit());
    for (MeasuredStrategy contender : contenders) {
      StrategyRuns series =
          new BaselineRun(experiment, contender, duration(runLimit))
              .run(seconds / contenders.size());
      report.paragraph(
          "`%s` on %d of these %d changes, with a limit of %s. A time-out counts as its limit."
              .formatted(
                  contender,
                  series.samples().size(),
                  focused.samples().size(),
                  FigureFormat.time(runLimit)));
      report.table(ProtocolTables.besidePaper(series));
      new BaselineComparison(focused, series).report(report);
      all.add(series);
    }
    return all;
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
