package org.ontoevolve.internal.benchmark.protocol;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.ontoevolve.internal.benchmark.harness.HeapMeter;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import org.ontoevolve.internal.benchmark.protocol.ChangeMeasurement.Outcome;
import org.ontoevolve.internal.evolution.EvolutionStep;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.ordering.DeltaCost;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.writeback.RequestReader;

/** A timed change, with the result that is still to be verified. */
public record TimedChange(
    ChangeMeasurement sample, List<RequestedEdit> change, Optional<EvolutionStep.Done> result) {
  /** Times all from the edits to the patch: understanding, solving, explaining, writing back. */
  public static TimedChange of(
      Kb kb, long seed, List<RequestedEdit> change, MeasuredStrategy contender, Duration limit) {
    HeapMeter heap = new HeapMeter();
    long start = System.nanoTime();
    Deadline deadline = Deadline.after(limit);
    EvolutionProblem problem =
        new EvolutionProblem(
            RequestReader.read(kb, change, false), Ordering.DEFAULT, EvolutionProblem.Mode.EVOLVE);
    EvolutionStep evolution = EvolutionStep.run(problem, contender.strategy(), deadline);
    double seconds = TimeStatistics.since(start);
    long bytes = heap.growth();

    Optional<EvolutionStep.Done> result =
        evolution instanceof EvolutionStep.Done done ? Optional.of(done) : Optional.empty();
    Outcome outcome =
        evolution instanceof EvolutionStep.Infeasible ? Outcome.INFEASIBLE : Outcome.OPTIMAL;
    double allowed = limit.toNanos() / 1e9;
    if (seconds >= allowed
        || evolution instanceof EvolutionStep.OutOfTime
        || result.filter(done -> !done.proven()).isPresent()) {
      outcome = Outcome.TIMEOUT;
    }
    int level = result.map(EvolutionStep.Done::level).orElse(0);
    Optional<DeltaCost> cost =
        result.map(done -> problem.costModel().cost(done.explanation().flips()));
    return new TimedChange(
        new ChangeMeasurement(
            seed, change.size(), outcome, Math.min(seconds, allowed), level, bytes, cost),
        change,
        result);
  }

  /** What a full validation finds wrong with the result, if there is one. */
  public Optional<String> fault() {
    return result
        .flatMap(done -> new ResultVerifier(done).fault(change))
        .map(why -> sample.name() + ": " + why);
  }
}
