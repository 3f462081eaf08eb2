package org.ontoevolve.internal.benchmark.service;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.testbed.PostgresServer;
import picocli.CommandLine.Option;

/** The databases that a workload runs on. */
final class DatabaseOption {
  /** What the option can name. */
  enum DatabaseChoice {
    SQLITE,
    POSTGRESQL,
    BOTH
  }

  /** Work on a PostgreSQL of its own, or else on a store in the scratch folder. */
  interface StoreWorkload {
    void run(ScratchFolder scratch, @Nullable PostgresServer postgres)
        throws IOException, InterruptedException;
  }

  @Option(
      names = "--database",
      paramLabel = "NAME",
      description = "sqlite, postgresql or both (default: both).")
  private DatabaseChoice choice = DatabaseChoice.BOTH;

  void onEach(BenchmarkReport report, StoreWorkload workload)
      throws IOException, InterruptedException {
    if (choice != DatabaseChoice.POSTGRESQL) {
      report.heading("SQLite");
      try (ScratchFolder scratch = ScratchFolder.create()) {
        workload.run(scratch, null);
      }
    }
    if (choice != DatabaseChoice.SQLITE) {
      report.heading("PostgreSQL");
      try (ScratchFolder scratch = ScratchFolder.create();
          PostgresServer postgres = PostgresServer.start()) {
        workload.run(scratch, postgres);
      }
    }
  }
}
