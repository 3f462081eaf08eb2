package org.ontoevolve.internal.benchmark.protocol;

import java.util.List;

/**
 * One strategy's runs on one ontology.
 *
 * @param kbBytes the heap that the loaded knowledge base keeps
 */
record StrategyRuns(
    ProtocolDataset dataset,
    MeasuredStrategy contender,
    long kbBytes,
    List<ChangeMeasurement> samples) {
  /** The runs with changes of one size. */
  List<ChangeMeasurement> withEdits(int edits) {
    return samples.stream().filter(sample -> sample.edits() == edits).toList();
  }

  /** This strategy's run of the change that another strategy ran. */
  ChangeMeasurement counterpart(ChangeMeasurement other) {
    return withEdits(other.edits()).stream()
        .filter(sample -> sample.seed() == other.seed())
        .findFirst()
        .orElseThrow();
  }
}
