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
 * @param source the file that was last uploaded, if any was
 * @param imports the read-only ontologies that it imports, by their IRIs; null for none
 * @param idRanges the ranges from which it mints identifiers
 */
public record KbSetup(
    String profile,
    List<Text> constraints,
    @Nullable String ordering,
    Map<String, String> prefixes,
    @Nullable String shapes,
    @Nullable FileRef source,
    @Nullable Map<String, FileRef> imports,
    @Nullable String idRanges) {
  /** The setup of a knowledge base that was created without one. */
  public static final KbSetup DEFAULT = new KbSetup("rdfs", List.of(), null, Map.of());

  /** A constraint file, with the name that messages use for it. */
  public record Text(String name, String text) {}

  /**
   * A file that lies in the records.
   *
   * @param hash the SHA-256 of its bytes, which is its key
   * @param mediaType that of the syntax that it turned out to have
   * @param charset the encoding that it was sent in, if it had to be recoded to be read
   * @param origin the knowledge base and version that it was copied from, as a path and a query
   */
  public record FileRef(
      String hash, String mediaType, @Nullable String charset, @Nullable String origin) {}

  public KbSetup {
    Objects.requireNonNull(profile);
    constraints = List.copyOf(constraints);
    prefixes = Collections.unmodifiableSortedMap(new TreeMap<>(prefixes));
    imports =
        imports == null || imports.isEmpty()
            ? null
            : Collections.unmodifiableSortedMap(new TreeMap<>(imports));
  }

  /** A setup without a source, imports or ranges. */
  public KbSetup(
      String profile,
      List<Text> constraints,
      @Nullable String ordering,
      Map<String, String> prefixes,
      @Nullable String shapes) {
    this(profile, constraints, ordering, prefixes, shapes, null, null, null);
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
        Objects.requireNonNullElse(name, profile),
        constraints,
        ordering,
        prefixes,
        shapes,
        source,
        imports,
        idRanges);
  }

  public KbSetup withConstraints(List<Text> files) {
    return new KbSetup(profile, files, ordering, prefixes, shapes, source, imports, idRanges);
  }

  public KbSetup withOrdering(@Nullable String levels) {
    return new KbSetup(profile, constraints, levels, prefixes, shapes, source, imports, idRanges);
  }

  public KbSetup withPrefixes(Map<String, String> newPrefixes) {
    return new KbSetup(
        profile, constraints, ordering, newPrefixes, shapes, source, imports, idRanges);
  }

  /** The imports, be they none. */
  public Map<String, FileRef> importedFiles() {
    return imports == null ? Map.of() : imports;
  }

  public KbSetup withSource(@Nullable FileRef file) {
    return new KbSetup(profile, constraints, ordering, prefixes, shapes, file, imports, idRanges);
  }

  public KbSetup withImports(Map<String, FileRef> files) {
    return new KbSetup(profile, constraints, ordering, prefixes, shapes, source, files, idRanges);
  }

  public KbSetup withIdRanges(@Nullable String text) {
    return new KbSetup(profile, constraints, ordering, prefixes, shapes, source, imports, text);
  }

  public KbSetup withShapes(@Nullable String turtle) {
    return new KbSetup(profile, constraints, ordering, prefixes, turtle, source, imports, idRanges);
  }
}
