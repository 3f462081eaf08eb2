package org.ontoevolve.internal.store;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a knowledge base has besides its quads, as the texts that its users gave.
 *
 * @param shapes its SHACL shapes as Turtle; a stored setup without any lacks the field
 */
public record KbSetup(
    String profile,
    List<Text> constraints,
    @Nullable String ordering,
    Map<String, String> prefixes,
    @Nullable String shapes) {
  /** The setup of a knowledge base that was created without one. */
  public static final KbSetup DEFAULT = new KbSetup("rdfs", List.of(), null, Map.of());

  /** A constraint file, with the name that messages use for it. */
  public record Text(String name, String text) {}

  public KbSetup {
    Objects.requireNonNull(profile);
    constraints = List.copyOf(constraints);
    prefixes = Collections.unmodifiableSortedMap(new TreeMap<>(prefixes));
  }

  /** A setup without shapes. */
  public KbSetup(
      String profile,
      List<Text> constraints,
      @Nullable String ordering,
      Map<String, String> prefixes) {
    this(profile, constraints, ordering, prefixes, null);
  }

  /** With another profile, or for null with the same. */
  public KbSetup withProfile(@Nullable String name) {
    return new KbSetup(
        Objects.requireNonNullElse(name, profile), constraints, ordering, prefixes, shapes);
  }

  public KbSetup withConstraints(List<Text> files) {
    return new KbSetup(profile, files, ordering, prefixes, shapes);
  }

  public KbSetup withOrdering(@Nullable String levels) {
    return new KbSetup(profile, constraints, levels, prefixes, shapes);
  }

  public KbSetup withPrefixes(Map<String, String> newPrefixes) {
    return new KbSetup(profile, constraints, ordering, newPrefixes, shapes);
  }

  public KbSetup withShapes(@Nullable String turtle) {
    return new KbSetup(profile, constraints, ordering, prefixes, turtle);
  }
}
