package org.ontoevolve.internal.browse;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.internal.rdf.NameScope;
import org.ontoevolve.internal.rdf.Prefixes;

/** Reads the ways in which a client may name a term. */
public final class TermIdentifiers {
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

  private TermIdentifiers() {}

  /** The term of an IRI with or without its brackets, a prefixed name, or a blank node's label. */
  public static Node term(String text, NameScope kb) {
    return text.startsWith("_:")
        ? NodeFactory.createBlankNode(text.substring(2))
        : NodeFactory.createURI(iri(text, kb));
  }

  static String iri(String given, NameScope kb) {
    String text = given.strip();
    if (text.startsWith("<")) {
      String iri = text.substring(1, text.length() - (text.endsWith(">") ? 1 : 0));
      return ESCAPE.matcher(iri).replaceAll(TermIdentifiers::unescape);
    }
    int colon = text.indexOf(':');
    String namespace = colon < 0 ? null : Prefixes.of(kb).get(text.substring(0, colon));
    return namespace == null ? text : namespace + text.substring(colon + 1);
  }

  private static String unescape(MatchResult escape) {
    return "\\" + (char) Integer.parseInt(escape.group(1), 16);
  }

  /** What follows the last slash or hash, or all of it if nothing does. */
  static String localName(String iri) {
    int start = iri.length();
    while (start > 0 && iri.charAt(start - 1) != '/' && iri.charAt(start - 1) != '#') {
      start--;
    }
    return start == iri.length() ? iri : iri.substring(start);
  }
}
