package org.ontoevolve.internal.benchmark.protocol;

import java.util.Optional;
import org.ontoevolve.internal.ordering.DeltaCost;

/**
 * The figures of one timed change.
 *
 * @param seconds the time taken, or the limit after a time-out
 * @param level the highest level among the side-effects
 * @param bytes the most memory that the change needed, beyond that of the knowledge base
 * @param cost that of the result, if there is one
 */
public record ChangeMeasurement(
    long seed,
    int edits,
    Outcome outcome,
    double seconds,
    int level,
    long bytes,
    Optional<DeltaCost> cost) {

  /** How a change ended. A result without its proof is a time-out. */
  public enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    TIMEOUT,
    /** The solver gave up, as when it reaches its memory limit. */
    FAILED
  }

  public boolean isProven() {
    return outcome == Outcome.OPTIMAL || outcome == Outcome.INFEASIBLE;
  }

  /** The number of facts that the result adds and deletes. */
  public int deltaSize() {
    return cost.map(known -> known.counts().values().stream().reduce(0, Integer::sum)).orElse(0);
  }

  /** What it takes to find the change again. */
  public String name() {
    return "seed " + seed + ", n = " + edits;
  }

  ChangeMeasurement plusBytes(long more) {
    return new ChangeMeasurement(seed, edits, outcome, seconds, level, bytes + more, cost);
  }

  /** Whether this and another strategy's run of the same change cannot both be right. */
  boolean contradicts(ChangeMeasurement other) {
    return beats(other) || other.beats(this);
  }

  private boolean beats(ChangeMeasurement other) {
    return other.isProven()
        && cost.isPresent()
        && (other.cost.isEmpty() || cost.get().compareTo(other.cost.get()) < 0);
  }
}
