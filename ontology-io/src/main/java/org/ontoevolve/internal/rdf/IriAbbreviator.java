package org.ontoevolve.internal.rdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Shortens IRIs by the longest namespace that leaves a local name which the syntax accepts. */
final class IriAbbreviator {
  private final List<Map.Entry<String, String>> prefixes;
  private final Predicate<String> isLocalName;

  IriAbbreviator(SortedMap<String, String> prefixes, Predicate<String> isLocalName) {
    this.prefixes = new ArrayList<>(new TreeMap<>(prefixes).entrySet());
    this.prefixes.sort(Comparator.comparingInt(prefix -> -prefix.getValue().length()));
    this.isLocalName = isLocalName;
  }

  /** The IRI as {@code prefix:local}, or null if no prefix fits. */
  @Nullable String shorten(String iri) {
    for (Map.Entry<String, String> prefix : prefixes) {
      if (iri.startsWith(prefix.getValue())) {
        String local = iri.substring(prefix.getValue().length());
        if (isLocalName.test(local)) {
          return prefix.getKey() + ":" + local;
        }
      }
    }
    return null;
  }
}
