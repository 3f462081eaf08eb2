package org.ontoevolve.internal.benchmark.service;

import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;

/** Reports claims that a single fault makes wrong. */
final class FaultCounts {
  private FaultCounts() {}

  static void none(BenchmarkReport report, String claim, int faults, String what) {
    report.target(claim, faults + " " + what, faults == 0);
    if (faults > 0) {
      report.wrong(claim + ": " + faults + " " + what);
    }
  }
}
