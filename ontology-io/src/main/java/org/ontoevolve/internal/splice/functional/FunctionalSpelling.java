package org.ontoevolve.internal.splice.functional;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ontoevolve.internal.splice.CannotSplice;

/** How one file spells names and strings. It learns this while the file is scanned. */
final class FunctionalSpelling {
  static final String OWL = "http://www.w3.org/2002/07/owl#";
  static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  private static final String STRING = XSD + "string";
  private static final Pattern LOCAL_NAME =
      Pattern.compile("[\\w\\p{L}]([\\w\\p{L}.-]*[\\w\\p{L}-])?");
  private static final Map<String, String> BUILT_IN =
      Map.of("owl:", OWL, "rdf:", RDF, "rdfs:", RDFS, "xsd:", XSD);

  private final Map<String, String> namespaces = new LinkedHashMap<>();
  private final Set<String> usedPrefixes = new HashSet<>();
  private final Set<String> prefixesBeforeDigits = new HashSet<>();
  private final Set<String> namespacesInFull = new HashSet<>();
  private int typedStringLead;
  private boolean learning = true;

  void declare(String prefix, String namespace) {
    namespaces.put(prefix, namespace);
  }

  /** The IRIs of ontologies are always spelled out, so they show no habit. */
  void forgetFullNames() {
    namespacesInFull.clear();
  }

  /** Ends the scan, so that a part which is read again does not count twice. */
  void stopLearning() {
    learning = false;
  }

  String readFull(String iri) {
    if (learning) {
      namespacesInFull.add(namespaceOf(iri));
    }
    return iri;
  }

  String readPrefixed(String name) {
    int local = name.indexOf(':') + 1;
    String prefix = name.substring(0, local);
    if (learning) {
      usedPrefixes.add(prefix);
      if (local < name.length() && Character.isDigit(name.charAt(local))) {
        prefixesBeforeDigits.add(prefix);
      }
      if (!namespaces.containsKey(prefix) && BUILT_IN.containsKey(prefix)) {
        namespaces.put(prefix, BUILT_IN.get(prefix));
      }
    }
    return namespaces.getOrDefault(prefix, BUILT_IN.getOrDefault(prefix, prefix))
        + name.substring(local);
  }

  /** A literal's datatype or language as written, or nothing for a string. */
  String readQualifier(String written) {
    boolean typed = written.equals(STRING);
    if (learning && (typed || written.isEmpty())) {
      typedStringLead += typed ? 1 : -1;
    }
    return typed ? "" : written;
  }

  /** A node on one line, unless a literal in it has several. */
  String print(FunctionalNode node) {
    return switch (node.form()) {
      case NAME -> name(node.value());
      case ANONYMOUS -> "_:" + node.value();
      case NUMBER -> node.value();
      case LITERAL -> literal(node);
      case CALL ->
          node.is("Import")
              ? "Import(" + inFull(node.operand(0).value()) + ")"
              : node.children().stream()
                  .map(this::print)
                  .collect(Collectors.joining(" ", node.value() + "(", ")"));
    };
  }

  /** A name under its longest prefix, unless the file spells that namespace out. */
  String name(String iri) {
    return namespaces.entrySet().stream()
        .filter(prefix -> abbreviates(prefix.getKey(), prefix.getValue(), iri))
        .max(
            Comparator.comparing((Map.Entry<String, String> prefix) -> prefix.getValue().length())
                .thenComparing(prefix -> usedPrefixes.contains(prefix.getKey())))
        .map(prefix -> prefix.getKey() + iri.substring(prefix.getValue().length()))
        .orElseGet(() -> inFull(iri));
  }

  static String inFull(String iri) {
    if (iri.chars().anyMatch(next -> next <= ' ' || next == '>')) {
      throw new CannotSplice("functional syntax cannot spell the IRI " + iri);
    }
    return "<" + iri + ">";
  }

  private boolean abbreviates(String prefix, String namespace, String iri) {
    return iri.startsWith(namespace)
        && LOCAL_NAME.matcher(iri).region(namespace.length(), iri.length()).matches()
        && (!Character.isDigit(iri.charAt(namespace.length()))
            || prefixesBeforeDigits.contains(prefix))
        && (usedPrefixes.contains(prefix) || !namespacesInFull.contains(namespaceOf(iri)));
  }

  private static String namespaceOf(String iri) {
    return iri.substring(0, Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1);
  }

  private String literal(FunctionalNode literal) {
    String quoted = '"' + literal.value().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    String qualifier =
        literal.qualifier().isEmpty() && typedStringLead > 0 ? STRING : literal.qualifier();
    return quoted
        + (qualifier.isEmpty() || qualifier.startsWith("@") ? qualifier : "^^" + name(qualifier));
  }
}
