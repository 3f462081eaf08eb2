package org.ontoevolve.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;

/** Triples that come and go, each as a line of N-Triples. */
public record TripleDifference(List<String> added, List<String> deleted) {
  /** Copies the lists. */
  public TripleDifference {
    added = List.copyOf(added);
    deleted = List.copyOf(deleted);
  }

  /** The facts that an outcome changes, whether written or implied. */
  public static TripleDifference ofDelta(EvolutionOutcome outcome) {
    List<String> added = new ArrayList<>();
    List<String> deleted = new ArrayList<>();
    outcome
        .delta()
        .forEach(edit -> (edit.added() ? added : deleted).add(NTriples.line(edit.fact())));
    return new TripleDifference(added, deleted);
  }

  /** The triples of a patch, without their graphs. */
  public static TripleDifference of(Patch patch) {
    return new TripleDifference(
        NTriples.tripleLines(patch.added()), NTriples.tripleLines(patch.deleted()));
  }
}
