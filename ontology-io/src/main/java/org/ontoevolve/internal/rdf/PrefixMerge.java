package org.ontoevolve.internal.rdf;

import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Merges prefix declarations so that their order does not matter and no namespace is lost. */
public final class PrefixMerge {
  private final SortedMap<String, SortedSet<String>> declared = new TreeMap<>();

  public void add(String name, String namespace) {
    if (IriChecks.hasScheme(namespace)) {
      declared.computeIfAbsent(name, unused -> new TreeSet<>()).add(namespace);
    }
  }

  /** Of several namespaces with one name the first in sort order keeps it; others get a number. */
  public SortedMap<String, String> merged(Consumer<String> warnings) {
    SortedMap<String, String> merged = new TreeMap<>();
    declared.forEach((name, namespaces) -> merged.put(name, namespaces.first()));
    declared.forEach(
        (name, namespaces) -> {
          if (namespaces.size() > 1) {
            warnings.accept(
                "the prefix "
                    + name
                    + ": is declared for "
                    + namespaces.size()
                    + " namespaces; here it means <"
                    + namespaces.first()
                    + ">");
            for (String namespace : namespaces) {
              if (!merged.containsValue(namespace)) {
                merged.put(Prefixes.freeName(name.isEmpty() ? "ns" : name, merged), namespace);
              }
            }
          }
        });
    return merged;
  }
}
