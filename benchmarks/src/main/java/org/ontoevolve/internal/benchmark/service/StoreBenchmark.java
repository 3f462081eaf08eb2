package org.ontoevolve.internal.benchmark.service;

import java.io.IOException;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmark store}. */
@Command(
    name = "store",
    description =
        "Times committed changes to GO over HTTP against bare TDB2, and watches memory and disk over a long history.")
public final class StoreBenchmark extends BenchmarkCommand {
  @Mixin private GoOption go = new GoOption();

  @Option(
      names = "--versions",
      paramLabel = "N",
      description = "How many changes to commit, rounded up to a multiple of 200 (default: 10000).")
  private int versions = 10_000;

  @Override
  protected void run(BenchmarkReport report) throws IOException, InterruptedException {
    requireBetween("--versions", versions, 1, 1_000_000);
    String triples = go.triples(report);
    report.heading("Committed changes");
    report.machine();
    try (ScratchFolder scratch = ScratchFolder.create();
        ServerProcess server = ServerProcess.start(ServerProcess.launcher(), scratch)) {
      new CommitWorkload(server, scratch, report, triples).run(versions);
    }
  }
}
