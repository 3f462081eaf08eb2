package org.ontoevolve.internal.obo;

import java.util.List;
import java.util.stream.Collectors;

/**
 * An identifier that several stanzas of one OBO file have. Their triples cannot be told apart, so
 * only the reader can know of it.
 *
 * @param lines those of its {@code id} clauses, in order
 */
public record RepeatedStanzaId(String id, List<Long> lines) {
  public RepeatedStanzaId {
    lines = List.copyOf(lines);
  }

  /** The fault in words, with every line. */
  public String description() {
    String earlier =
        lines.subList(0, lines.size() - 1).stream()
            .map(String::valueOf)
            .collect(Collectors.joining(", "));
    return "%s is the id of %d stanzas, at lines %s and %d"
        .formatted(id, lines.size(), earlier, lines.get(lines.size() - 1));
  }
}
