package org.ontoevolve.internal.benchmark.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.cli.Main;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times whole repairs of vocabularies in which thousands of properties lack a domain or range. */
@Command(
    name = "strict",
    description = "Times the repair of vocabularies under the profile strict, against validate.")
public final class StrictRepairBenchmark extends BenchmarkCommand {
  private static final double TARGET = 10;
  private static final double LIMIT_SECONDS = 120;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Vocabularies, such as schema.org and the DBpedia ontology.")
  private List<Path> files = List.of();

  @Option(names = "--repeats", paramLabel = "N", description = "Timed runs of each command (5).")
  private int repeats = 5;

  @Override
  protected void run(BenchmarkReport report) throws IOException, InterruptedException {
    requireBetween("--repeats", repeats, 1, 1000);
    MarkdownTable table = new MarkdownTable("file", "run", "time", "peak memory", "ratio");
    try (ScratchFolder scratch = ScratchFolder.create()) {
      InterleavedTimings timings = new InterleavedTimings(scratch, LIMIT_SECONDS, report);
      for (Path file : files) {
        race(file, timings, table, report);
      }
    }
    report.machine();
    report.heading("Repair under strict");
    report.paragraph("Timed runs of each command: " + repeats + ". Times are their medians.");
    report.table(table);
  }

  private void race(
      Path file, InterleavedTimings timings, MarkdownTable table, BenchmarkReport report)
      throws IOException, InterruptedException {
    Path path = file.toAbsolutePath();
    TimedCommand validate = TimedCommand.yardstick("`validate`", command("validate", path));
    TimedCommand repair = repair("`repair`", command("repair", path));
    TimedCommand keeping =
        repair(
            "`repair`, with the properties protected",
            command("repair", path, "--protect", "* a rdf:Property"));
    List<TimedCommand> jobs = List.of(validate, repair, keeping);
    timings.measure(jobs, repeats);
    for (TimedCommand job : jobs) {
      Optional<String> failure = timings.failure(job).or(() -> timings.failure(validate));
      double ratio = failure.isEmpty() ? timings.seconds(job) / timings.seconds(validate) : 0;
      table.row(
          String.valueOf(file.getFileName()),
          job.name(),
          failure.orElseGet(() -> FigureFormat.time(timings.seconds(job))),
          FigureFormat.bytes(timings.peakBytes(job)),
          failure.isPresent() || job.equals(validate) ? "" : FigureFormat.ratio(ratio));
      if (job.equals(repair)) {
        report.target(
            "A valid repair within 10× `validate`: " + file.getFileName(),
            failure.orElseGet(() -> FigureFormat.ratio(ratio)),
            failure.isEmpty() && ratio <= TARGET);
      }
    }
  }

  /** Every checked result is validated, and here nothing more is asked of it. */
  private static TimedCommand repair(String name, List<String> command) {
    return new TimedCommand(name, command, "", result -> Optional.empty(), true);
  }

  /** The command line under the profile strict, in a Java process like this one. */
  private static List<String> command(Object... arguments) {
    return Stream.of(
            Stream.of(Path.of(System.getProperty("java.home"), "bin", "java"), "-cp"),
            Stream.of(System.getProperty("java.class.path"), Main.class.getName()),
            Stream.of(arguments),
            Stream.of("--profile", "strict"))
        .flatMap(part -> part)
        .map(Object::toString)
        .toList();
  }
}
