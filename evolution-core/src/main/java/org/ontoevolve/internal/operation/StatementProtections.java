package org.ontoevolve.internal.operation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.change.Protection;

/** Tells which protection, if any, keeps side-effects away from a statement. */
record StatementProtections(List<Protection> protections)
    implements Function<Triple, Optional<String>> {
  /** The text of the first protection that covers a main triple. */
  @Override
  public Optional<String> apply(Triple main) {
    return protections.stream()
        .filter(protection -> protection.covers(main))
        .map(Protection::text)
        .findFirst();
  }
}
