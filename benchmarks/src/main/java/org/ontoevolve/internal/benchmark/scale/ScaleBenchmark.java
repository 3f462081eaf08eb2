package org.ontoevolve.internal.benchmark.scale;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.benchmark.generate.GeneratedKbKind;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.format.OutputTarget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code scale} subcommand. */
@Command(
    name = "scale",
    description = "Measures loading, memory and the median change at several sizes.")
public final class ScaleBenchmark extends BenchmarkCommand {
  /**
   * How far a figure may exceed a constant, or proportion to the facts, and still count as that.
   */
  private static final double SLACK = 1.5;

  @Option(names = "--shape", paramLabel = "SHAPE", description = "go or cidoc (go).")
  private GeneratedKbKind shape = GeneratedKbKind.GO;

  @Option(
      names = "--scales",
      paramLabel = "TIMES",
      split = ",",
      description = "Multiples of the original's size (1,3,10).")
  private List<Double> scales = List.of(1.0, 3.0, 10.0);

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "At each size, with 60 changes each (10).")
  private int trials = 10;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of the generator and the first trial (1).")
  private long seed = 1;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Untimed changes first, at each size (10).")
  private double warmUp = 10;

  @Override
  protected void run(BenchmarkReport report) throws IOException {
    scales.forEach(
        scale ->
            requireBetween(
                "--scales", scale, GeneratedKbKind.MIN_SCALE, GeneratedKbKind.MAX_SCALE));
    requireBetween("--trials", trials, 1, 10_000);
    requireBetween("--warm-up", warmUp, 0, 3600);
    // The largest goes first, so that what the JIT learns later cannot flatter the ratios.
    List<Double> descending = scales.stream().distinct().sorted(Comparator.reverseOrder()).toList();
    if (descending.size() < 2) {
      throw new InputException("--scales needs two sizes to compare, such as 1,10.");
    }
    List<SizeMeasurement> sizes = new ArrayList<>();
    try (ScratchFolder scratch = ScratchFolder.create()) {
      for (double scale : descending) {
        report.progress("Scale " + FigureFormat.plain(scale) + ": generating");
        Path file = scratch.file("generated.nt");
        OutputTarget.ontology(file).with(shape.generate(scale, seed)).write();
        sizes.add(0, new SizeMeter(scale, seed, trials, warmUp, report).measure(file));
      }
    }
    report.machine();
    report.heading("Scale, in the shape of " + shape);
    report.table(table(sizes));
    targets(sizes.get(0), sizes.get(sizes.size() - 1), report);
  }

  private static MarkdownTable table(List<SizeMeasurement> sizes) {
    SizeMeasurement base = sizes.get(0);
    MarkdownTable table =
        new MarkdownTable(
            "scale",
            "facts",
            "loading",
            "memory",
            "changes",
            "median delta",
            "median change",
            "worst change",
            "time-outs");
    for (SizeMeasurement size : sizes) {
      table.row(
          FigureFormat.plain(size.scale()),
          beside(FigureFormat.count(size.facts()), size.facts(), base.facts()),
          beside(FigureFormat.time(size.loading()), size.loading(), base.loading()),
          beside(FigureFormat.bytes(size.bytes()), (double) size.bytes(), (double) base.bytes()),
          size.changes(),
          FigureFormat.plain(size.medianDelta()) + " facts",
          beside(
              FigureFormat.time(size.times().median()),
              size.times().median(),
              base.times().median()),
          FigureFormat.time(size.times().worst()),
          size.timeouts());
    }
    return table;
  }

  private static String beside(String figure, double value, double base) {
    return figure + " (" + FigureFormat.ratio(value / base) + ")";
  }

  private static void targets(
      SizeMeasurement small, SizeMeasurement large, BenchmarkReport report) {
    double growth = (double) large.facts() / small.facts();
    String given = "With " + FigureFormat.ratio(growth) + " the facts, ";
    double change = large.times().median() / small.times().median();
    report.target(
        given + "the median change costs at most " + FigureFormat.ratio(SLACK),
        FigureFormat.ratio(change),
        change <= SLACK);
    String linear = " grows linearly: at most " + FigureFormat.ratio(SLACK * growth);
    double loading = large.loading() / small.loading();
    report.target(
        given + "loading time" + linear, FigureFormat.ratio(loading), loading <= SLACK * growth);
    double memory = (double) large.bytes() / small.bytes();
    report.target(given + "memory" + linear, FigureFormat.ratio(memory), memory <= SLACK * growth);
  }
}
