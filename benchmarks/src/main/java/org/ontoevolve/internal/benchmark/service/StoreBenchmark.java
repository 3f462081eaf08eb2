package org.ontoevolve.internal.benchmark.service;

import java.io.IOException;
import java.sql.SQLException;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.store.StoreLocation;
import org.ontoevolve.internal.testbed.PostgresServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmark store}. */
@Command(
    name = "store",
    description =
        "Times commits to GO and opening it on SQLite and PostgreSQL, and watches a server over a long history.")
public final class StoreBenchmark extends BenchmarkCommand {
  @Mixin private GoOption go = new GoOption();

  @Option(
      names = "--versions",
      paramLabel = "N",
      description = "How many changes to commit (default: 10000).")
  private int versions = 10_000;

  @Option(
      names = "--server",
      description = "Instead of timing the store alone, send the changes to a server over HTTP.")
  private boolean overHttp;

  @Override
  protected void run(BenchmarkReport report) throws IOException, InterruptedException {
    requireBetween("--versions", versions, 1, 1_000_000);
    if (overHttp) {
      watchServer(report);
    } else {
      timeStore(report);
    }
  }

  private void timeStore(BenchmarkReport report) throws IOException {
    StoreCosts costs = new StoreCosts(go.file(), versions, report);
    report.heading("Commits and opening");
    report.machine();
    try (ScratchFolder scratch = ScratchFolder.create();
        PostgresServer server = PostgresServer.start()) {
      try (BareTransactions bare = BareTransactions.sqlite(scratch.file("bare.sqlite"))) {
        costs.measure("SQLite", StoreLocation.folder(scratch.file("data")), bare);
      }
      PostgresServer.Database database = server.newDatabase();
      try (BareTransactions bare = new BareTransactions(server.newDatabase().connect())) {
        costs.measure("PostgreSQL", StoreLocation.jdbc(database.url(), database.password()), bare);
      }
    } catch (SQLException e) {
      throw new IOException("a bare transaction failed: " + e.getMessage(), e);
    }
    costs.tabulate();
  }

  private void watchServer(BenchmarkReport report) throws IOException, InterruptedException {
    String triples = go.triples(report);
    report.heading("Committed changes");
    report.machine();
    try (ScratchFolder scratch = ScratchFolder.create();
        ServerProcess server = ServerProcess.start(ServerProcess.launcher(), scratch)) {
      new CommitWorkload(server, scratch, report, triples).run(versions);
    }
  }
}
