package org.ontoevolve.internal.splice.xml;

import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.util.XMLChar;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.rdf.Prefixes;

/** A start tag in the making, which declares the namespaces that the file lacks. */
final class StartTag {
  private static final Pattern RESERVED =
      Pattern.compile(
          Pattern.quote(RDF.uri)
              + "(RDF|ID|about|parseType|resource|nodeID|datatype|Description|li|aboutEach|aboutEachPrefix|bagID)");

  private final XmlHabits habits;
  private final StringBuilder attributes = new StringBuilder();
  private final String name;
  private XmlScope scope;

  StartTag(String iri, XmlScope scope, XmlHabits habits) {
    this.scope = scope;
    this.habits = habits;
    name = qualify(iri, true);
  }

  /** Whether an IRI can be the name of an element that states a triple. */
  static boolean isName(Node node) {
    return node.isURI()
        && XmlScope.localStart(node.getURI()) < node.getURI().length()
        && !RESERVED.matcher(node.getURI()).matches();
  }

  private String qualify(String iri, boolean ofElement) {
    String best = null;
    for (Map.Entry<String, String> entry : scope.namespaces().entrySet()) {
      String prefix = entry.getKey();
      String local =
          iri.startsWith(entry.getValue()) ? iri.substring(entry.getValue().length()) : "";
      if (XMLChar.isValidNCName(local) && (ofElement || !prefix.isEmpty())) {
        String found = prefix.isEmpty() ? local : prefix + ":" + local;
        best =
            best == null || local.length() < best.length() - best.indexOf(':') - 1 ? found : best;
      }
    }
    if (best != null) {
      return best;
    }
    int split = iri.startsWith(RDF.uri) ? RDF.uri.length() : XmlScope.localStart(iri);
    String namespace = iri.substring(0, split);
    String prefix = Prefixes.freeName(Prefixes.usualName(namespace), scope.namespaces());
    scope = scope.with(prefix, namespace);
    append("xmlns:" + prefix, XmlHabits.escapeValue(namespace, habits.quote()));
    return prefix + ":" + iri.substring(split);
  }

  private StartTag append(String attribute, String raw) {
    attributes.append(' ').append(attribute).append('=');
    attributes.append(habits.quote()).append(raw).append(habits.quote());
    return this;
  }

  StartTag text(String attributeIri, String value) {
    return append(qualify(attributeIri, false), XmlHabits.escapeValue(value, habits.quote()));
  }

  StartTag iri(String rdfName, String iri) {
    return append(
        qualify(RDF.uri + rdfName, false), habits.iri(rdfName, iri, scope, habits.quote()));
  }

  StartTag language(String language) {
    return append("xml:lang", XmlHabits.escapeValue(language, habits.quote()));
  }

  String name() {
    return name;
  }

  /** The attributes, each after a space. */
  String attributes() {
    return attributes.toString();
  }

  XmlScope scope() {
    return scope;
  }

  String empty() {
    return "<" + name + attributes + habits.emptyTagEnd();
  }

  String around(String content) {
    return "<" + name + attributes + ">" + content + "</" + name + ">";
  }
}
