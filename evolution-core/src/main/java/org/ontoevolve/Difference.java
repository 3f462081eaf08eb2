package org.ontoevolve;

import java.util.List;
import org.ontoevolve.internal.report.statement.TripleDifference;

/** Triples that come and go, each as a line of N-Triples. */
public record Difference(List<String> added, List<String> deleted) {
  /** Copies the lists. */
  public Difference {
    added = List.copyOf(added);
    deleted = List.copyOf(deleted);
  }

  static Difference of(TripleDifference lines) {
    return new Difference(lines.added(), lines.deleted());
  }
}
