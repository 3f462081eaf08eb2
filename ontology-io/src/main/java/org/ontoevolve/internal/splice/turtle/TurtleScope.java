package org.ontoevolve.internal.splice.turtle;

import java.util.Map;
import java.util.TreeMap;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.BlankScope;
import org.ontoevolve.internal.rdf.ParserDiagnostics;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.TermProfile;
import org.ontoevolve.internal.rdf.TurtleTerms;

/** The prefixes and the base in force between two directives. */
final class TurtleScope {
  private final TreeMap<String, String> prefixes;
  private final @Nullable String base;
  private @Nullable TermProfile profile;

  TurtleScope(Map<String, String> prefixes, @Nullable String base) {
    this.prefixes = new TreeMap<>(prefixes);
    this.base = base;
  }

  TurtleScope withPrefix(String name, String iriToken) {
    TurtleScope next = new TurtleScope(prefixes, base);
    next.prefixes.put(name, node(iriToken).getURI());
    return next;
  }

  TurtleScope withBase(String iriToken) {
    return new TurtleScope(prefixes, node(iriToken).getURI());
  }

  TurtleTerms terms() {
    return new TurtleTerms(prefixes);
  }

  /** What a token stands for. A blank node gets its written label after a "w". */
  Node node(String token) {
    if (token.equals("a")) {
      return RDF.Nodes.type;
    }
    if (token.equals("true") || token.equals("false")) {
      return NodeFactory.createLiteralDT(token, XSDDatatype.XSDboolean);
    }
    int colon = token.indexOf(':');
    String namespace = colon < 0 ? null : prefixes.get(token.substring(0, colon));
    if (namespace != null && token.indexOf('\\') < 0) {
      return NodeFactory.createURI(namespace + token.substring(colon + 1));
    }
    return profile().create(null, TokenizerText.fromString(token).next());
  }

  /** The node of the bracket or list cell at an offset, until its real label is known. */
  static Node unlabelled(int offset) {
    return NodeFactory.createBlankNode("a" + offset);
  }

  private TermProfile profile() {
    if (profile == null) {
      BlankScope blanks =
          new BlankScope(
              label -> NodeFactory.createBlankNode("w" + label), NodeFactory::createBlankNode);
      profile = TermProfile.forFile(Syntax.TURTLE, new ParserDiagnostics(), blanks);
      profile.getPrefixMap().putAll(prefixes);
      if (base != null) {
        profile.setBaseIRI(base);
      }
    }
    return profile;
  }
}
