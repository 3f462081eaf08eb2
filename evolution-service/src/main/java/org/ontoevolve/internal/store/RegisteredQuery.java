package org.ontoevolve.internal.store;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A continuous query, as it was registered. It belongs to no version, and has one window at most.
 *
 * @param prefixes the knowledge base's at that time, so that the text keeps its meaning
 * @param push the parts of its events: new, vanished or all
 */
public record RegisteredQuery(
    String name,
    String query,
    Map<String, String> prefixes,
    boolean implied,
    List<String> push,
    @Nullable Integer windowChanges,
    @Nullable Long windowMillis) {
  public RegisteredQuery {
    Objects.requireNonNull(name);
    Objects.requireNonNull(query);
    prefixes = Collections.unmodifiableSortedMap(new TreeMap<>(prefixes));
    push = List.copyOf(push);
  }
}
