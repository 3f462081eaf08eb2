package org.ontoevolve.internal.benchmark.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ontoevolve.error.SolverException;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.HeapMeter;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import org.ontoevolve.internal.clingo.WorkerPool;
import org.ontoevolve.internal.rdf.RequestedEdit;

/** Runs one of the paper's strategies on the first of an experiment's changes. */
record BaselineRun(ProtocolExperiment experiment, MeasuredStrategy contender, Duration limit) {
  /** Middling sizes first, so that even a few runs favour neither small nor large changes. */
  private static final List<Integer> ORDER = List.of(3, 4, 1, 6, 2, 5);

  /** Makes one run at least, and starts no other once the seconds are spent. */
  StrategyRuns run(double budget) {
    long start = System.nanoTime();
    List<Integer> sizes = ORDER.stream().filter(experiment.sizes()::contains).toList();
    List<ChangeMeasurement> samples = new ArrayList<>();
    boolean spent = false;
    for (int run = 0; run < experiment.runs() && !spent; run++) {
      ProtocolTrial trial = experiment.trial(experiment.firstSeed() + run);
      List<List<RequestedEdit>> changes = trial.changes(0);
      for (int i = 0; i < sizes.size() && !spent; i++) {
        samples.add(measure(trial, changes.get(sizes.get(i) - 1)));
        spent = TimeStatistics.since(start) >= budget;
      }
    }
    WorkerPool.reset();
    return new StrategyRuns(experiment.dataset(), contender, experiment.loaded().bytes(), samples);
  }

  private ChangeMeasurement measure(ProtocolTrial trial, List<RequestedEdit> change) {
    BenchmarkReport report = experiment.report();
    String prefix = experiment.dataset() + ", " + contender + ", ";
    WorkerPool.reset();
    WorkerPool.warmUp();
    HeapMeter.live();
    long start = System.nanoTime();
    ChangeMeasurement sample;
    try {
      TimedChange attempt = TimedChange.of(trial.kb(), trial.seed(), change, contender, limit);
      attempt.fault().ifPresent(why -> report.wrong(prefix + why));
      sample = attempt.sample();
    } catch (SolverException failure) {
      report.progress(prefix + failure.getMessage());
      sample =
          new ChangeMeasurement(
              trial.seed(),
              change.size(),
              ChangeMeasurement.Outcome.FAILED,
              TimeStatistics.since(start),
              0,
              0,
              Optional.empty());
    }
    report.progress(
        "%s%s: %s after %s"
            .formatted(
                prefix,
                sample.name(),
                sample.outcome().name().toLowerCase(Locale.ROOT),
                FigureFormat.time(sample.seconds())));
    return sample.plusBytes(WorkerPool.peakResidentBytes());
  }
}
