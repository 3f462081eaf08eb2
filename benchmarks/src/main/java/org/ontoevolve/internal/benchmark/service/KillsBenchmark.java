package org.ontoevolve.internal.benchmark.service;

import java.io.IOException;
import java.util.Random;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmark kills}. */
@Command(
    name = "kills",
    description =
        "Kills the server at random moments under writes, and checks its history after each restart.")
public final class KillsBenchmark extends BenchmarkCommand {
  @Option(names = "--kills", paramLabel = "N", description = "How many times (default: 50).")
  private int kills = 50;

  @Option(names = "--seed", paramLabel = "N", description = "Draws the moments (default: 1).")
  private long seed = 1;

  @Mixin private DatabaseOption databases = new DatabaseOption();

  @Override
  protected void run(BenchmarkReport report) throws IOException, InterruptedException {
    requireBetween("--kills", kills, 1, 10_000);
    report.heading("Kills");
    report.machine();
    databases.onEach(
        report,
        (scratch, postgres) ->
            new KillWorkload(ServerProcess.launcher(), scratch, postgres, report)
                .run(kills, new Random(seed)));
  }
}
