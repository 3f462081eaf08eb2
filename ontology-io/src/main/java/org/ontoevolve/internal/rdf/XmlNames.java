package org.ontoevolve.internal.rdf;

import java.util.BitSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import org.apache.jena.util.XMLChar;
import org.jspecify.annotations.Nullable;

/** The namespaces of an RDF/XML file: the document's prefixes and those that predicates need. */
final class XmlNames {
  /** Names in rdf: that are part of the syntax, and so cannot stand for a property or class. */
  private static final Set<String> RESERVED =
      Set.of(
          "RDF",
          "ID",
          "about",
          "parseType",
          "resource",
          "nodeID",
          "datatype",
          "Description",
          "li",
          "aboutEach",
          "aboutEachPrefix",
          "bagID");

  private final SortedMap<String, String> namespaces;
  private final String rdf;
  private IriAbbreviator abbreviator;

  XmlNames(Document document) {
    namespaces = new TreeMap<>(document.prefixes());
    namespaces.entrySet().removeIf(prefix -> !isDeclarable(prefix.getKey(), prefix.getValue()));
    rdf =
        SyntaxVocabulary.RDF.equals(namespaces.get("rdf"))
            ? "rdf"
            : Prefixes.freeName("rdf", namespaces);
    namespaces.put(rdf, SyntaxVocabulary.RDF);
    abbreviator = new IriAbbreviator(namespaces, XMLChar::isValidNCName);
    BitSet predicates = new BitSet();
    for (int row = 0; row < document.size(); row++) {
      predicates.set(document.predicate(row));
    }
    predicates.stream().forEach(id -> declare(document.terms().node(id).getURI()));
  }

  SortedMap<String, String> namespaces() {
    return namespaces;
  }

  /** A name of the syntax itself, such as rdf:about. */
  String rdf(String local) {
    return rdf + ":" + local;
  }

  /** The element name for an IRI, or null if it has none. Every predicate has one. */
  @Nullable String element(String iri) {
    if (iri.startsWith(SyntaxVocabulary.RDF)
        && RESERVED.contains(iri.substring(SyntaxVocabulary.RDF.length()))) {
      return null;
    }
    String name = abbreviator.shorten(iri);
    return name != null && name.startsWith(":") ? name.substring(1) : name;
  }

  private void declare(String predicate) {
    if (element(predicate) != null) {
      return;
    }
    int split = predicate.length();
    while (split > 0 && XMLChar.isNCName(predicate.charAt(split - 1))) {
      split--;
    }
    while (split < predicate.length() && !XMLChar.isNCNameStart(predicate.charAt(split))) {
      split++;
    }
    String namespace = predicate.substring(0, split);
    if (isDeclarable("ns", namespace)) {
      namespaces.put(Prefixes.freeName(Prefixes.usualName(namespace), namespaces), namespace);
      abbreviator = new IriAbbreviator(namespaces, XMLChar::isValidNCName);
    }
    if (element(predicate) == null) {
      throw new UnwritableContent(
          "the predicate <" + predicate + "> cannot be an XML element name; use .ttl");
    }
  }

  private static boolean isDeclarable(String name, String namespace) {
    return (name.isEmpty() || XMLChar.isValidNCName(name))
        && !name.equals("xmlns")
        && name.equals("xml") == namespace.equals(XMLConstants.XML_NS_URI)
        && !namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
        && (namespace.equals(SyntaxVocabulary.RDF) || !namespace.startsWith(SyntaxVocabulary.RDF))
        && IriChecks.fault(namespace) == null;
  }
}
