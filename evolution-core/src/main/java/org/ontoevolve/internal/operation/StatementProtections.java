package org.ontoevolve.internal.operation;

import java.util.List;
import java.util.function.Function;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.change.Protection;

/** Tells which protections keep side-effects away from a statement. */
record StatementProtections(List<Protection> protections)
    implements Function<Triple, List<String>> {
  /** The text of each protection that covers a main triple. */
  @Override
  public List<String> apply(Triple main) {
    return protections.stream()
        .filter(protection -> protection.covers(main))
        .map(Protection::text)
        .toList();
  }
}
