package org.ontoevolve.internal.obo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** The identifiers of one ontology, and the IRIs that they stand for. */
final class OboIds {
  /** The specification's name for an ontology that gives none. */
  static final String NAMELESS = "TEMP";

  private static final Pattern URL = Pattern.compile("[A-Za-z][\\w+.-]*://|urn:|mailto:");
  private static final Pattern PREFIX = Pattern.compile("[A-Za-z][\\w-]*");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\p{Punct}&&[^._*-]]");

  /** An escape, unless its character would be syntax in a clause. */
  private static final Pattern ESCAPED =
      Pattern.compile("%(?!2[012]|5[BCD]|7[BD]|2C)([2-7][0-9A-F])");

  private static final String UNSAFE = " <>\"{}|\\^`";
  private static final Map<String, String> BUILT_IN =
      Map.of(
          "rdf",
          OboVocabulary.RDF,
          "rdfs",
          OboVocabulary.RDFS,
          "owl",
          OboVocabulary.OWL,
          "xsd",
          OboVocabulary.XSD,
          "oboInOwl",
          OboVocabulary.IN_OWL);

  private final String ontology;
  private final Map<String, String> spaces = new TreeMap<>(BUILT_IN);
  private final Map<String, String> prefixes = new TreeMap<>(BUILT_IN);
  private final Map<String, String> hashPrefixes = new TreeMap<>();
  private final Set<String> declaredSpaces = new HashSet<>();
  private final Set<String> shorthands = new HashSet<>();
  private final Map<String, Node> iris = new HashMap<>();
  private final Map<Node, String> ids = new HashMap<>();

  /** Identifiers under the name of an ontology and the id spaces that its header declares. */
  OboIds(String ontology, List<String> idspaces) {
    this.ontology = ontology;
    prefixes.put("obo", OboVocabulary.OBO);
    for (String idspace : idspaces) {
      String[] words = idspace.split("\\s+", -1);
      if (words.length > 1) {
        declaredSpaces.add(words[0]);
        spaces.put(words[0], safe(words[1]));
        declare(words[0], safe(words[1]));
      }
    }
  }

  static boolean isUrl(String id) {
    return URL.matcher(id).lookingAt();
  }

  /** The IRI of an ontology that is named or imported. */
  static Node ontologyIri(String name) {
    return OboVocabulary.iri(
        safe(
            isUrl(name) ? name : OboVocabulary.OBO + name + (name.equals(NAMELESS) ? "" : ".owl")));
  }

  String ontology() {
    return ontology;
  }

  Node versionIri(String version) {
    String base =
        isUrl(ontology)
            ? ontology + "/" + version
            : OboVocabulary.OBO + ontology + "/" + version + "/" + ontology + ".owl";
    return OboVocabulary.iri(safe(isUrl(version) ? version : base));
  }

  /** The {@code data-version} that is read as this IRI. */
  String version(Node iri) {
    String[] around = versionIri("\u2603").getURI().split("\u2603", -1);
    String text = iri.getURI();
    int end = text.length() - around[1].length();
    return text.startsWith(around[0]) && text.endsWith(around[1]) && end > around[0].length()
        ? text.substring(around[0].length(), end).replace("%20", " ")
        : text;
  }

  /**
   * Lets a relation such as {@code part_of} stand for an xref: its first of RO, or else its last of
   * BFO, or else its first.
   */
  static Optional<String> expansion(String id, List<String> xrefs) {
    List<String> usable =
        xrefs.stream().filter(xref -> !id.contains(":") && xref.contains(":")).toList();
    return usable.stream()
        .filter(xref -> xref.startsWith("RO:"))
        .findFirst()
        .or(
            () ->
                usable.stream()
                    .filter(xref -> xref.startsWith("BFO") || xref.startsWith("RO"))
                    .reduce((earlier, later) -> later))
        .or(() -> usable.stream().findFirst());
  }

  boolean isShorthand(String id) {
    return shorthands.contains(id);
  }

  void shorthand(String id, Node iri) {
    shorthands.add(id);
    iris.put(id, iri);
    ids.put(iri, id);
  }

  /** Prefixes for the identifiers seen so far, so that {@code GO:0008150} is a prefixed name. */
  Map<String, String> prefixes() {
    Map<String, String> all = new TreeMap<>(hashPrefixes);
    all.putAll(prefixes);
    return all;
  }

  Node iri(String id) {
    return iris.computeIfAbsent(id, unused -> OboVocabulary.iri(safe(expand(id))));
  }

  private String expand(String id) {
    int colon = id.indexOf(':');
    if (colon < 0) {
      declare(ontology, localSpace());
      return localSpace() + encode(id);
    }
    if (isUrl(id)) {
      return id;
    }
    String prefix = id.substring(0, colon);
    String local = id.substring(colon + 1);
    String space = spaces.get(prefix);
    if (space != null) {
      return space + local;
    }
    space = OboVocabulary.OBO + prefix + "_";
    if (!local.contains("_")) {
      declare(prefix, space);
      return space + encode(local);
    }
    if (PREFIX.matcher(prefix).matches()) {
      hashPrefixes.put(prefix, space + "#");
    }
    return space + "#" + encode(local);
  }

  /** Escapes punctuation as the OWL API does. Letters beyond ASCII, which it loses, stay. */
  private static String encode(String local) {
    return PUNCTUATION
        .matcher(local)
        .replaceAll(match -> String.format(Locale.ROOT, "%%%02X", (int) match.group().charAt(0)));
  }

  private static String decode(String local) {
    return ESCAPED
        .matcher(local)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
  }

  private String localSpace() {
    return safe(isUrl(ontology) ? ontology : OboVocabulary.OBO + ontology) + "#";
  }

  private void declare(String prefix, String namespace) {
    if (!prefixes.containsKey(prefix) && PREFIX.matcher(prefix).matches()) {
      prefixes.put(prefix, namespace);
    }
  }

  /** The identifier that is read as this term, if there is one. */
  @Nullable String id(Node term) {
    return term.isURI() ? ids.computeIfAbsent(term, this::contract) : null;
  }

  private @Nullable String contract(Node term) {
    String iri = term.getURI();
    List<String> candidates = new ArrayList<>();
    spaces.forEach(
        (prefix, space) -> {
          // The OWL API knows no oboInOwl: of itself.
          if (iri.startsWith(space)
              && (!prefix.equals("oboInOwl") || declaredSpaces.contains(prefix))) {
            candidates.add(prefix + ":" + iri.substring(space.length()));
          }
        });
    if (iri.startsWith(localSpace())) {
      candidates.add(decode(iri.substring(localSpace().length())));
    }
    int cut = iri.contains("_#") ? iri.indexOf("_#") : iri.lastIndexOf('_');
    if (iri.startsWith(OboVocabulary.OBO) && cut > OboVocabulary.OBO.length()) {
      String prefix = iri.substring(OboVocabulary.OBO.length(), cut);
      if (PREFIX.matcher(prefix).matches()) {
        candidates.add(prefix + ":" + decode(iri.substring(cut + (iri.contains("_#") ? 2 : 1))));
      }
    }
    candidates.add(iri);
    return candidates.stream()
        .filter(id -> !id.isEmpty() && iri(id).equals(term))
        .findFirst()
        .orElse(null);
  }

  /** The text with percent signs for what no IRI may hold. */
  private static String safe(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < ' ' || UNSAFE.indexOf(c) >= 0) {
        safe.append(String.format(Locale.ROOT, "%%%02X", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
