package org.ontoevolve.internal.splice.xml;

import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;
import org.apache.jena.util.XMLChar;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.IriChecks;

/** The namespaces, base and language that hold at an element. */
record XmlScope(Map<String, String> namespaces, String base, String language) {
  static final XmlScope OUTERMOST =
      new XmlScope(Map.of("xml", XMLConstants.XML_NS_URI), IriChecks.DEFAULT_BASE, "");

  /** The scope of an element that stands in this one. */
  XmlScope enter(XmlElement element, XmlSource source) {
    XmlScope scope = this;
    for (XmlElement.Attribute attribute : element.attributes()) {
      String name = attribute.name();
      if (name.equals("xml:base")) {
        scope = new XmlScope(scope.namespaces, resolve(source.value(attribute)), scope.language);
      } else if (name.equals("xml:lang")) {
        scope = new XmlScope(scope.namespaces, scope.base, source.value(attribute));
      } else if (name.equals("xmlns") || name.startsWith("xmlns:")) {
        scope = scope.with(name.replaceFirst("xmlns:?", ""), source.value(attribute));
      }
    }
    return scope;
  }

  XmlScope with(String prefix, String namespace) {
    Map<String, String> more = new TreeMap<>(namespaces);
    more.put(prefix, namespace);
    return new XmlScope(more, base, language);
  }

  /** The IRI of an element's name. */
  String expand(String name) {
    int colon = name.indexOf(':');
    return namespaces.getOrDefault(name.substring(0, Math.max(colon, 0)), "")
        + name.substring(colon + 1);
  }

  /** The local name of an attribute of RDF's own, which old files give no prefix; else nothing. */
  String rdfName(XmlElement.Attribute attribute) {
    String name = attribute.name();
    int colon = name.indexOf(':');
    return colon < 0 || RDF.uri.equals(namespaces.get(name.substring(0, colon)))
        ? name.substring(colon + 1)
        : "";
  }

  XmlElement.@Nullable Attribute rdfAttribute(XmlElement element, String local) {
    for (XmlElement.Attribute attribute : element.attributes()) {
      if (attribute.name().endsWith(local) && rdfName(attribute).equals(local)) {
        return attribute;
      }
    }
    return null;
  }

  /** The IRI in an attribute rdf:about, rdf:resource, rdf:datatype or rdf:ID. */
  String iri(XmlElement.Attribute attribute, XmlSource source) {
    return resolve((rdfName(attribute).equals("ID") ? "#" : "") + source.value(attribute));
  }

  String resolve(String reference) {
    if (IriChecks.hasScheme(reference) && !reference.contains("/.")) {
      return reference;
    }
    try {
      return IRIx.create(base).resolve(reference).str();
    } catch (IRIException e) {
      return reference;
    }
  }

  /** Where the longest XML name at the end of an IRI starts. */
  static int localStart(String iri) {
    int split = iri.length();
    while (split > 0 && XMLChar.isNCName(iri.charAt(split - 1))) {
      split--;
    }
    while (split < iri.length() && !XMLChar.isNCNameStart(iri.charAt(split))) {
      split++;
    }
    return split;
  }
}
