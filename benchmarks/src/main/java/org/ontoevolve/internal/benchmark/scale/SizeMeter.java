package org.ontoevolve.internal.benchmark.scale;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.HeapMeter;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import org.ontoevolve.internal.benchmark.protocol.ChangeMeasurement;
import org.ontoevolve.internal.benchmark.protocol.MeasuredStrategy;
import org.ontoevolve.internal.benchmark.protocol.ProtocolKb;
import org.ontoevolve.internal.benchmark.protocol.ProtocolTrial;
import org.ontoevolve.internal.benchmark.protocol.TimedChange;
import org.ontoevolve.internal.rdf.RequestedEdit;

/**
 * Measures one size. A trial's set-up is costly on a large knowledge base, so it has many rounds.
 */
record SizeMeter(double scale, long seed, int trials, double warmUp, BenchmarkReport report) {
  private static final int LOADS = 3;
  private static final int ROUNDS = 10;
  private static final Duration LIMIT = Duration.ofSeconds(10);

  SizeMeasurement measure(Path file) {
    progress("loading");
    // The best of several, or else the JIT's work would count against the first size alone.
    double loading =
        IntStream.range(1, LOADS)
            .mapToDouble(load -> ProtocolKb.from(file).seconds())
            .min()
            .orElseThrow();
    ProtocolKb loaded = ProtocolKb.from(file);
    progress("warming up");
    ProtocolTrial.of(loaded.kb(), seed - 1, this::wrong).warmUp(warmUp, LIMIT);
    List<ChangeMeasurement> samples = new ArrayList<>();
    for (int trial = 0; trial < trials; trial++) {
      progress("trial " + (trial + 1) + " of " + trials);
      samples.addAll(run(ProtocolTrial.of(loaded.kb(), seed + trial, this::wrong)));
    }
    return new SizeMeasurement(
        scale,
        loaded.facts(),
        Math.min(loading, loaded.seconds()),
        loaded.bytes(),
        samples.size(),
        TimeStatistics.of(samples, ChangeMeasurement::deltaSize).median(),
        TimeStatistics.of(samples, ChangeMeasurement::seconds),
        samples.stream().filter(sample -> !sample.isProven()).count());
  }

  /** Times every change of a trial, and verifies the one with the largest delta. */
  private List<ChangeMeasurement> run(ProtocolTrial trial) {
    List<List<RequestedEdit>> changes =
        IntStream.range(0, ROUNDS).mapToObj(trial::changes).flatMap(List::stream).toList();
    HeapMeter.live();
    List<TimedChange> attempts =
        changes.stream()
            .map(
                change ->
                    TimedChange.of(
                        trial.kb(), trial.seed(), change, MeasuredStrategy.FOCUSED, LIMIT))
            .toList();
    attempts.stream()
        .max(Comparator.comparingInt(attempt -> attempt.sample().deltaSize()))
        .flatMap(TimedChange::fault)
        .ifPresent(this::wrong);
    return attempts.stream().map(TimedChange::sample).toList();
  }

  private void progress(String text) {
    report.progress("Scale " + FigureFormat.plain(scale) + ": " + text);
  }

  private void wrong(String why) {
    report.wrong("scale " + FigureFormat.plain(scale) + ", " + why);
  }
}
