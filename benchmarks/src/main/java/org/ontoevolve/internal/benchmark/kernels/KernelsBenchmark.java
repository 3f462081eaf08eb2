package org.ontoevolve.internal.benchmark.kernels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ontoevolve.KernelResult;
import org.ontoevolve.KernelRevision;
import org.ontoevolve.Status;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The subcommand {@code kernels}. */
@Command(name = "kernels", description = "Times kernel revision under linear rules, at four sizes.")
public final class KernelsBenchmark extends BenchmarkCommand {
  private static final int GROWTH = 8;
  private static final double TOLERANCE = 1.5;

  /** The chase takes several times as long for each fact, so it gets fewer. */
  private static final int CHASE_DIVISOR = 5;

  @Option(names = "--facts", description = "The largest size (default: ${DEFAULT-VALUE}).")
  private int facts = 100_000;

  @Option(names = "--rounds", description = "Timed rounds (default: ${DEFAULT-VALUE}).")
  private int rounds = 3;

  private record Round(double read, double revise, double write) {
    double total() {
      return read + revise + write;
    }
  }

  @Override
  protected void run(BenchmarkReport report) throws IOException {
    requireBetween("--facts", facts, GROWTH * GeneratedCampus.BLOCK, 1_000_000);
    requireBetween("--rounds", rounds, 1, 100);
    MarkdownTable table =
        new MarkdownTable(
            "method", "facts", "kernels", "read", "revise and query", "write", "total");
    try (ScratchFolder scratch = ScratchFolder.create()) {
      for (GeneratedCampus campus : GeneratedCampus.values()) {
        int largest = campus == GeneratedCampus.CHASE ? facts / CHASE_DIVISOR : facts;
        int smallest = Math.max(1, largest / GROWTH / GeneratedCampus.BLOCK);
        String method = campus.name().toLowerCase(Locale.ROOT);
        Path file = scratch.file("campus.dlgp");
        report.progress("Warming up: " + method);
        round(Files.writeString(file, campus.dlgp(GROWTH * smallest)), GROWTH * smallest, report);
        List<Double> totals = new ArrayList<>();
        for (int blocks = smallest; blocks <= GROWTH * smallest; blocks *= 2) {
          Files.writeString(file, campus.dlgp(blocks));
          List<Round> timed = new ArrayList<>();
          while (timed.size() < rounds) {
            timed.add(round(file, blocks, report));
          }
          totals.add(TimeStatistics.of(timed, Round::total).median());
          table.row(
              method,
              FigureFormat.count((long) blocks * GeneratedCampus.BLOCK),
              FigureFormat.count((long) blocks * GeneratedCampus.KERNELS_PER_BLOCK),
              FigureFormat.time(TimeStatistics.of(timed, Round::read).median()),
              FigureFormat.time(TimeStatistics.of(timed, Round::revise).median()),
              FigureFormat.time(TimeStatistics.of(timed, Round::write).median()),
              FigureFormat.time(TimeStatistics.of(timed, Round::total).median()));
        }
        double growth = totals.get(totals.size() - 1) / totals.get(0);
        report.target(
            "By " + method + ", 8 times the facts take at most 12 times as long",
            FigureFormat.ratio(growth),
            growth <= TOLERANCE * GROWTH);
      }
    }
    report.heading("Kernel revision");
    report.machine();
    report.table(table);
  }

  private static Round round(Path file, int blocks, BenchmarkReport report) throws IOException {
    System.gc();
    long start = System.nanoTime();
    KernelRevision revision = KernelRevision.read(file);
    double read = TimeStatistics.since(start);
    start = System.nanoTime();
    KernelResult result = revision.run();
    double revise = TimeStatistics.since(start);
    start = System.nanoTime();
    Files.writeString(file.resolveSibling("revised.dlgp"), result.dlgp());
    Files.writeString(file.resolveSibling("report.json"), result.json());
    double write = TimeStatistics.since(start);
    if (result.status() != Status.OPTIMAL
        || result.kernels().size() != blocks * GeneratedCampus.KERNELS_PER_BLOCK
        || result.removed().size() != blocks * GeneratedCampus.REMOVED_PER_BLOCK
        || result.answers().get(0).size() != blocks * GeneratedCampus.STUDENTS_PER_BLOCK) {
      report.wrong(result.report().lines().findFirst().orElseThrow());
    }
    return new Round(read, revise, write);
  }
}
