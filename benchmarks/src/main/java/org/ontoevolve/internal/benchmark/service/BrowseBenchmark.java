package org.ontoevolve.internal.benchmark.service;

import java.io.IOException;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmark browse}. */
@Command(
    name = "browse",
    description = "Times the web page's searching and browsing on GO, also right after a commit.")
public final class BrowseBenchmark extends BenchmarkCommand {
  @Mixin private GoOption go = new GoOption();

  @Option(
      names = "--terms",
      paramLabel = "N",
      description = "How many classes to look up (default: 40).")
  private int terms = 40;

  @Override
  protected void run(BenchmarkReport report) throws IOException, InterruptedException {
    requireBetween("--terms", terms, 1, 10_000);
    String triples = go.triples(report);
    report.heading("Searching and browsing");
    report.machine();
    try (ScratchFolder scratch = ScratchFolder.create();
        ServerProcess server = ServerProcess.start(ServerProcess.launcher(), scratch)) {
      report.progress("Loading the ontology into the server.");
      server.client().upload(BrowseWorkload.KB, triples);
      new BrowseWorkload(server.client(), report).run(terms);
    }
  }
}
