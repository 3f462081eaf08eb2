package org.ontoevolve.internal.rdf;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The prefixes that changes and reports can use. Output files get only the document's own. */
public final class Prefixes {
  private static final Map<String, String> BUILT_IN =
      Map.of(
          "rdf",
          SyntaxVocabulary.RDF,
          "rdfs",
          SyntaxVocabulary.RDFS,
          "owl",
          SyntaxVocabulary.OWL,
          "xsd",
          SyntaxVocabulary.XSD);
  private static final Map<String, String> WELL_KNOWN =
      Map.of(
          "obo", "http://purl.obolibrary.org/obo/",
          "oboInOwl", "http://www.geneontology.org/formats/oboInOwl#",
          "skos", "http://www.w3.org/2004/02/skos/core#",
          "dc", "http://purl.org/dc/elements/1.1/",
          "dcterms", "http://purl.org/dc/terms/",
          "foaf", "http://xmlns.com/foaf/0.1/",
          "prov", "http://www.w3.org/ns/prov#",
          "schema", "https://schema.org/",
          "crm", "http://www.cidoc-crm.org/cidoc-crm/");

  private Prefixes() {}

  /**
   * The document's prefixes, then rdf, rdfs, owl and xsd where the name is free, then well-known
   * ones where both name and namespace are free.
   */
  public static SortedMap<String, String> of(NameScope document) {
    TreeMap<String, String> prefixes = new TreeMap<>(document.prefixes());
    BUILT_IN.forEach(prefixes::putIfAbsent);
    WELL_KNOWN.forEach(
        (name, namespace) -> {
          if (!prefixes.containsValue(namespace)) {
            prefixes.putIfAbsent(name, namespace);
          }
        });
    return prefixes;
  }

  /** The customary name of a namespace, or "ns". */
  public static String usualName(String namespace) {
    return Stream.concat(BUILT_IN.entrySet().stream(), WELL_KNOWN.entrySet().stream())
        .filter(prefix -> prefix.getValue().equals(namespace))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("ns");
  }

  /** The name if it is free, else the name with the first number from 2 that makes it so. */
  public static String freeName(String name, Map<String, String> taken) {
    String free = name;
    for (int number = 2; taken.containsKey(free); number++) {
      free = name + number;
    }
    return free;
  }

  /** Says that a prefix is unknown, and what might be meant. */
  public static String unknown(String name, Set<String> known) {
    if (Set.of("http", "https", "urn").contains(name)) {
      return "a full IRI goes in angle brackets, as in <" + name + ":...>";
    }
    if (name.matches("[A-Z]{2,}") && !name.equals("OBO") && known.contains("obo")) {
      return "unknown prefix " + name + ":; an OBO identifier is written obo:" + name + "_...";
    }
    if (known.isEmpty()) {
      return "unknown prefix " + name + ":; none has been declared";
    }
    SortedSet<String> names = new TreeSet<>(known);
    Function<String, Integer> distance =
        other ->
            LevenshteinDistance.getDefaultInstance()
                .apply(name.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
    String nearest =
        names.stream()
            .filter(other -> distance.apply(other) <= Math.min(2, name.length() / 2))
            .min(Comparator.comparing(distance))
            .map(other -> " (did you mean " + other + ":?)")
            .orElse("");
    return "unknown prefix "
        + name
        + ":"
        + nearest
        + "; the known prefixes are "
        + String.join(": ", names)
        + ":";
  }
}
