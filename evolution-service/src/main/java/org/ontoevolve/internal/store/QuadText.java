package org.ontoevolve.internal.store;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.TypedLiterals;

/**
 * Terms and quads as N-Quads text, and back. Unlike a parser it checks and normalizes nothing, so
 * whatever a document holds comes back the same.
 */
public final class QuadText {
  private QuadText() {}

  public static String line(Quad quad) {
    String triple =
        term(quad.getSubject()) + " " + term(quad.getPredicate()) + " " + term(quad.getObject());
    return inDefaultGraph(quad) ? triple + " ." : triple + " " + term(quad.getGraph()) + " .";
  }

  static boolean inDefaultGraph(Quad quad) {
    return quad.isTriple() || quad.isDefaultGraph();
  }

  public static Quad quad(String line) {
    List<Node> terms = new ArrayList<>(4);
    for (int start = 0; start < line.length() - 1; ) {
      int end = line.indexOf(' ', line.charAt(start) == '"' ? closingQuote(line, start) : start);
      terms.add(node(line.substring(start, end)));
      start = end + 1;
    }
    return Quad.create(
        terms.size() > 3 ? terms.get(3) : Quad.defaultGraphIRI,
        terms.get(0),
        terms.get(1),
        terms.get(2));
  }

  public static String term(Node node) {
    return node.isBlank()
        ? "_:" + escape(node.getBlankNodeLabel(), c -> c <= ' ' || c == '\\' || isSurrogate(c))
        : encodable(NTriples.term(node));
  }

  public static Node node(String term) {
    if (term.startsWith("<")) {
      return NodeFactory.createURI(unescape(term, 1, term.length() - 1));
    }
    if (term.startsWith("_:")) {
      return NodeFactory.createBlankNode(unescape(term, 2, term.length()));
    }
    int end = closingQuote(term, 0);
    String text = unescape(term, 1, end);
    if (term.startsWith("^^<", end + 1)) {
      return TypedLiterals.of(text, unescape(term, end + 4, term.length() - 1));
    }
    return term.startsWith("@", end + 1)
        ? NodeFactory.createLiteralLang(text, term.substring(end + 2))
        : NodeFactory.createLiteralString(text);
  }

  /** N-Triples or JSON text with its unpaired surrogates escaped, which UTF-8 would lose. */
  static String encodable(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isSurrogate(text.charAt(at))) {
        return escape(text, QuadText::isSurrogate);
      }
    }
    return text;
  }

  private static boolean isSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  private static String escape(String text, IntPredicate unsafe) {
    StringBuilder escaped = new StringBuilder();
    int copied = 0;
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      if (unsafe.test(text.codePointAt(at))) {
        escaped
            .append(text, copied, at)
            .append("\\u")
            .append(HexFormat.of().toHexDigits(text.charAt(at)));
        copied = at + 1;
      }
    }
    return copied == 0 ? text : escaped.append(text, copied, text.length()).toString();
  }

  private static int closingQuote(String text, int opening) {
    int at = opening + 1;
    while (text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at;
  }

  private static String unescape(String text, int start, int end) {
    if (text.indexOf('\\', start) < 0) {
      return text.substring(start, end);
    }
    StringBuilder plain = new StringBuilder(end - start);
    int copied = start;
    for (int at = text.indexOf('\\', start); at >= 0 && at < end; at = text.indexOf('\\', copied)) {
      char code = text.charAt(at + 1);
      plain.append(text, copied, at);
      plain.append(
          switch (code) {
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'u' -> (char) HexFormat.fromHexDigits(text, at + 2, at + 6);
            default -> code;
          });
      copied = at + (code == 'u' ? 6 : 2);
    }
    return plain.append(text, copied, end).toString();
  }
}
