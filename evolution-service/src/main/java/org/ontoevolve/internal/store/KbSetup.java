package org.ontoevolve.internal.store;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a knowledge base has besides its quads, as the texts that its users gave. */
public record KbSetup(
    String profile,
    List<Text> constraints,
    @Nullable String ordering,
    Map<String, String> prefixes) {
  /** The setup of a knowledge base that was created without one. */
  public static final KbSetup DEFAULT = new KbSetup("rdfs", List.of(), null, Map.of());

  /** A constraint file, with the name that messages use for it. */
  public record Text(String name, String text) {}

  public KbSetup {
    Objects.requireNonNull(profile);
    constraints = List.copyOf(constraints);
    prefixes = Collections.unmodifiableSortedMap(new TreeMap<>(prefixes));
  }

  public KbSetup withPrefixes(Map<String, String> newPrefixes) {
    return new KbSetup(profile, constraints, ordering, newPrefixes);
  }
}
