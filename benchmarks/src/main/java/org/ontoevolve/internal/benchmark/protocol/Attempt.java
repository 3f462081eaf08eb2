package org.ontoevolve.internal.benchmark.protocol;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.ontoevolve.internal.benchmark.harness.Heap;
import org.ontoevolve.internal.benchmark.harness.Times;
import org.ontoevolve.internal.benchmark.protocol.Sample.Outcome;
import org.ontoevolve.internal.evolution.Evolution;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.ordering.Cost;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.rdf.Edit;
import org.ontoevolve.internal.strategy.Problem;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.writeback.RequestReader;

/** A timed change, with the result that is still to be verified. */
public record Attempt(Sample sample, List<Edit> change, Optional<Evolution.Done> result) {
  /** Times all from the edits to the patch: understanding, solving, explaining, writing back. */
  public static Attempt of(
      Kb kb, long seed, List<Edit> change, Contender contender, Duration limit) {
    Heap heap = new Heap();
    long start = System.nanoTime();
    Deadline deadline = Deadline.after(limit);
    Problem problem =
        new Problem(RequestReader.read(kb, change, false), Ordering.DEFAULT, Problem.Mode.EVOLVE);
    Evolution evolution = Evolution.run(problem, contender.strategy(), deadline);
    double seconds = Times.since(start);
    long bytes = heap.growth();

    Optional<Evolution.Done> result =
        evolution instanceof Evolution.Done done ? Optional.of(done) : Optional.empty();
    Outcome outcome =
        evolution instanceof Evolution.Infeasible ? Outcome.INFEASIBLE : Outcome.OPTIMAL;
    double allowed = limit.toNanos() / 1e9;
    if (seconds >= allowed
        || evolution instanceof Evolution.OutOfTime
        || result.filter(done -> !done.proven()).isPresent()) {
      outcome = Outcome.TIMEOUT;
    }
    int level = result.map(Evolution.Done::level).orElse(0);
    Optional<Cost> cost = result.map(done -> problem.prices().cost(done.explanation().flips()));
    return new Attempt(
        new Sample(seed, change.size(), outcome, Math.min(seconds, allowed), level, bytes, cost),
        change,
        result);
  }

  /** What a full validation finds wrong with the result, if there is one. */
  public Optional<String> fault() {
    return result
        .flatMap(done -> new Verification(done).fault(change))
        .map(why -> sample.name() + ": " + why);
  }
}
