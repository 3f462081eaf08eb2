package org.ontoevolve.internal.benchmark.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.CheckoutPaths;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code runs} subcommand. */
@Command(
    name = "runs",
    description = "Times whole runs of ./ontoevolve on GO, against Jena and validate.")
public final class WholeRunsBenchmark extends BenchmarkCommand {
  private static final double EDIT_RATIO = 1.5;
  private static final double HARD_RATIO = 4;
  private static final double ANY_RATIO = Double.POSITIVE_INFINITY;

  private enum Part {
    EDIT,
    ANNOTATIONS,
    HARD,
    RELEASE
  }

  /** A target: the job gives the right result, in at most so many times the yardstick's time. */
  private record Race(String claim, TimedCommand job, TimedCommand yardstick, double most) {}

  @Option(
      names = "--go",
      paramLabel = "FILE",
      description = "GO. All three files default to those in benchmarks/data.")
  private @Nullable Path go;

  @Option(names = "--annotations", paramLabel = "FILE", description = "Instances of its classes.")
  private @Nullable Path annotations;

  @Option(names = "--old-go", paramLabel = "FILE", description = "An earlier release of GO.")
  private @Nullable Path oldGo;

  @Option(
      names = "--only",
      paramLabel = "PART",
      split = ",",
      description = "Of edit, annotations, hard and release (all).")
  private Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(names = "--repeats", paramLabel = "N", description = "Timed runs of each command (5).")
  private int repeats = 5;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "After which a process is stopped (600).")
  private double limit = 600;

  @Override
  protected void run(BenchmarkReport report) throws IOException, InterruptedException {
    requireBetween("--repeats", repeats, 1, 1000);
    requireBetween("--limit", limit, 1, 86_400);
    try (ScratchFolder scratch = ScratchFolder.create()) {
      List<Race> races =
          races(new GoCommands(CheckoutPaths.input(go, "--go", CheckoutPaths.GO), scratch));
      List<TimedCommand> jobs =
          races.stream()
              .flatMap(race -> Stream.of(race.yardstick(), race.job()))
              .distinct()
              .toList();
      InterleavedTimings timings = new InterleavedTimings(scratch, limit, report);
      timings.measure(jobs, repeats);

      report.machine();
      report.heading("Whole runs");
      report.paragraph("Timed runs of each command: " + repeats + ". Times are their medians.");
      MarkdownTable table = new MarkdownTable("run", "time", "peak memory", "ratio", "to");
      for (TimedCommand job : jobs) {
        Optional<Race> race = races.stream().filter(each -> each.job().equals(job)).findFirst();
        table.row(
            job.name(),
            timings.failure(job).orElseGet(() -> FigureFormat.time(timings.seconds(job))),
            timings.peakBytes(job) == 0 ? "" : FigureFormat.bytes(timings.peakBytes(job)),
            race.flatMap(each -> ratio(each, timings)).map(FigureFormat::ratio).orElse(""),
            race.map(each -> each.yardstick().name()).orElse(""));
      }
      report.table(table);
      races.forEach(race -> judge(race, timings, report));
    }
  }

  private List<Race> races(GoCommands jobs) throws IOException {
    List<Race> races = new ArrayList<>();
    if (parts.contains(Part.EDIT)) {
      String claim = "One edit within " + FigureFormat.ratio(EDIT_RATIO) + " Jena's read and write";
      races.add(new Race(claim, jobs.oneEdit(), jobs.bareJena(), EDIT_RATIO));
    }
    if (parts.contains(Part.HARD)) {
      for (TimedCommand job : jobs.hardCases()) {
        String claim =
            "Proven optimal within "
                + FigureFormat.ratio(HARD_RATIO)
                + " `validate`: "
                + job.name();
        races.add(new Race(claim, job, jobs.validate(), HARD_RATIO));
      }
    }
    if (parts.contains(Part.ANNOTATIONS)) {
      TimedCommand job =
          jobs.annotated(
              CheckoutPaths.input(annotations, "--annotations", CheckoutPaths.ANNOTATIONS));
      races.add(
          new Race(
              "GO and its annotations evolve in a 1 GB heap", job, jobs.validate(), ANY_RATIO));
    }
    if (parts.contains(Part.RELEASE)) {
      TimedCommand job = jobs.release(CheckoutPaths.input(oldGo, "--old-go", CheckoutPaths.OLD_GO));
      races.add(
          new Race(
              "The release step ends at the newer file's graph", job, jobs.validate(), ANY_RATIO));
    }
    return races;
  }

  private static Optional<Double> ratio(Race race, InterleavedTimings timings) {
    return timings.failure(race.job()).isEmpty() && timings.failure(race.yardstick()).isEmpty()
        ? Optional.of(timings.seconds(race.job()) / timings.seconds(race.yardstick()))
        : Optional.empty();
  }

  private static void judge(Race race, InterleavedTimings timings, BenchmarkReport report) {
    Optional<String> failure = timings.failure(race.job());
    if (failure.isPresent()) {
      report.target(race.claim(), failure.get(), false);
    } else if (Double.isInfinite(race.most())) {
      report.target(race.claim(), "in " + FigureFormat.time(timings.seconds(race.job())), true);
    } else {
      Optional<Double> ratio = ratio(race, timings);
      report.target(
          race.claim(),
          ratio.map(FigureFormat::ratio).orElse("the yardstick failed"),
          ratio.filter(value -> value <= race.most()).isPresent());
    }
  }
}
