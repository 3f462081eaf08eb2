package org.ontoevolve.internal.benchmark.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.HeapMeter;
import org.ontoevolve.internal.rdf.RequestedEdit;

/** Runs the protocol on one ontology. Nothing else runs while a change is timed. */
record ProtocolExperiment(
    ProtocolDataset dataset,
    ProtocolKb loaded,
    long firstSeed,
    int runs,
    List<Integer> sizes,
    BenchmarkReport report) {

  /** Every run, with {@code focused}. */
  StrategyRuns focused(Duration limit, double warmUpSeconds) {
    report.progress(dataset + ": warming up");
    trial(firstSeed - 1).warmUp(warmUpSeconds, limit);
    List<ChangeMeasurement> samples = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      ProtocolTrial trial = trial(firstSeed + run);
      List<List<RequestedEdit>> changes = trial.changes(0);
      // The garbage of set-up and verification must not be collected on a change's time.
      HeapMeter.live();
      List<TimedChange> attempts = new ArrayList<>();
      for (int edits : sizes) {
        attempts.add(
            TimedChange.of(
                trial.kb(), trial.seed(), changes.get(edits - 1), MeasuredStrategy.FOCUSED, limit));
      }
      attempts.parallelStream()
          .map(TimedChange::fault)
          .toList()
          .forEach(fault -> fault.ifPresent(why -> report.wrong(dataset + ", focused, " + why)));
      for (TimedChange attempt : attempts) {
        samples.add(attempt.sample());
        if (!attempt.sample().isProven()) {
          report.progress(dataset + ", focused, " + attempt.sample().name() + ": time-out");
        }
      }
      report.tick(
          "%s, focused: %d of %d runs".formatted(dataset, samples.size(), runs * sizes.size()));
    }
    return new StrategyRuns(dataset, MeasuredStrategy.FOCUSED, loaded.bytes(), samples);
  }

  ProtocolTrial trial(long seed) {
    return ProtocolTrial.of(loaded.kb(), seed, why -> report.wrong(dataset + ", " + why));
  }
}
