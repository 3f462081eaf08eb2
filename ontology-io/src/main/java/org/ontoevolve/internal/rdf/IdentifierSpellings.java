package org.ontoevolve.internal.rdf;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ways to write a term in a table or a text: its IRI, {@code GO:0008150}, {@code GO_0008150}.
 */
public final class IdentifierSpellings {
  private static final String OBO = "http://purl.obolibrary.org/obo/";
  private static final Pattern OBO_LOCAL = Pattern.compile("([A-Za-z][A-Za-z0-9]*+)_([^/#]++)");

  private final Map<String, String> prefixes;
  private final Map<String, String> lowerCasePrefixes = new HashMap<>();

  /** Spellings under an ontology's prefixes. Any other prefix is taken for that of an OBO id. */
  public IdentifierSpellings(SortedMap<String, String> prefixes) {
    this.prefixes = prefixes;
    prefixes.forEach((name, space) -> lowerCasePrefixes.putIfAbsent(lower(name), space));
  }

  /** The IRI that an ontology means by an identifier in a text, such as that of an alt_id. */
  public String iri(String id) {
    int colon = id.indexOf(':');
    if (colon < 0) {
      return OBO_LOCAL.matcher(id).matches() ? OBO + id : id;
    }
    if (isIri(id)) {
      return id;
    }
    String prefix = id.substring(0, colon);
    return prefixes.getOrDefault(prefix, OBO + prefix + "_") + id.substring(colon + 1);
  }

  /** What a word of some data may stand for, the likeliest first. A prefix may have any case. */
  public List<String> readings(String word) {
    int colon = word.indexOf(':');
    if (colon < 0 || isIri(word)) {
      return List.of(iri(word));
    }
    String space = lowerCasePrefixes.get(lower(word.substring(0, colon)));
    return space == null
        ? List.of(iri(word))
        : List.of(iri(word), space + word.substring(colon + 1));
  }

  /** A key under which OBO identifiers are equal whatever the case of their prefix. */
  public static String folded(String iri) {
    int cut = iri.startsWith(OBO) ? iri.indexOf('_', OBO.length()) : -1;
    return cut < 0 ? iri : lower(iri.substring(0, cut)) + iri.substring(cut);
  }

  /** A term's replacement, written in the way that the word writes the term. */
  public String like(String word, String term, String replacement) {
    if (isIri(word)) {
      return replacement;
    }
    int colon = word.indexOf(':');
    if (colon < 0) {
      return replacement.startsWith(OBO) ? replacement.substring(OBO.length()) : curie(replacement);
    }
    String space = term.substring(0, term.length() - (word.length() - colon - 1));
    return replacement.startsWith(space)
        ? word.substring(0, colon + 1) + replacement.substring(space.length())
        : curie(replacement);
  }

  /** The short identifier of a term, or its IRI if it has none. */
  public String curie(String iri) {
    Matcher obo = OBO_LOCAL.matcher(iri.startsWith(OBO) ? iri.substring(OBO.length()) : "");
    if (obo.matches()) {
      return obo.group(1) + ":" + obo.group(2);
    }
    return prefixes.entrySet().stream()
        .filter(prefix -> iri.startsWith(prefix.getValue()))
        .max(Comparator.comparingInt(prefix -> prefix.getValue().length()))
        .map(prefix -> prefix.getKey() + ":" + iri.substring(prefix.getValue().length()))
        .orElse(iri);
  }

  private static boolean isIri(String word) {
    return word.contains("://") || word.startsWith("urn:");
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
