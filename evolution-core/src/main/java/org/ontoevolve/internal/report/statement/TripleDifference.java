package org.ontoevolve.internal.report.statement;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.sparql.core.Quad;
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

  /** The triples of a patch, in the order of their lines. */
  public static TripleDifference sorted(Patch patch) {
    return new TripleDifference(lines(patch.added()), lines(patch.deleted()));
  }

  private static List<String> lines(List<Quad> quads) {
    return quads.stream().map(quad -> NTriples.line(quad.asTriple())).distinct().sorted().toList();
  }
}
