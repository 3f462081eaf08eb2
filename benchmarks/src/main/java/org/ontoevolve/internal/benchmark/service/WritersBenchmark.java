package org.ontoevolve.internal.benchmark.service;

import java.io.IOException;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmark writers}. */
@Command(
    name = "writers",
    description =
        "Has 16 writers change one knowledge base through two servers, and checks every version.")
public final class WritersBenchmark extends BenchmarkCommand {
  @Option(names = "--changes", paramLabel = "N", description = "How many each sends (default: 25).")
  private int changes = 25;

  @Option(names = "--seed", paramLabel = "N", description = "Draws the changes (default: 1).")
  private long seed = 1;

  @Mixin private DatabaseOption databases = new DatabaseOption();

  @Override
  protected void run(BenchmarkReport report) throws IOException, InterruptedException {
    requireBetween("--changes", changes, 1, 10_000);
    report.heading("Writers");
    report.machine();
    databases.onEach(
        report,
        (scratch, postgres) ->
            new RaceWorkload(ServerProcess.launcher(), scratch, postgres, report)
                .run(changes, seed));
  }
}
