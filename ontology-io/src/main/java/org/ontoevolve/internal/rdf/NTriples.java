package org.ontoevolve.internal.rdf;

import java.util.HexFormat;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;

/** Terms and triples as N-Triples text. A blank node is printed with its own label. */
public final class NTriples {
  private NTriples() {}

  /** The triple and its final dot, without a line break. */
  public static String line(Triple triple) {
    return terms(triple) + " .";
  }

  /** The quad as N-Quads; one in the default graph looks like a triple. */
  public static String line(Quad quad) {
    return quad.isTriple() || quad.isDefaultGraph()
        ? line(quad.asTriple())
        : terms(quad.asTriple()) + " " + term(quad.getGraph()) + " .";
  }

  public static String term(Node node) {
    if (node.isURI()) {
      return iri(node.getURI());
    }
    if (node.isBlank()) {
      return "_:" + node.getBlankNodeLabel();
    }
    String text = quote(node.getLiteralLexicalForm());
    if (!node.getLiteralLanguage().isEmpty()) {
      return text + "@" + language(node);
    }
    String datatype = node.getLiteralDatatypeURI();
    return datatype.equals(SyntaxVocabulary.STRING) ? text : text + "^^" + iri(datatype);
  }

  /** A literal's language tag with its base direction, if it has them. */
  static String language(Node literal) {
    var direction = literal.getLiteralBaseDirection();
    return direction == null
        ? literal.getLiteralLanguage()
        : literal.getLiteralLanguage() + "--" + direction.direction();
  }

  static String iri(String iri) {
    int at = 0;
    while (at < iri.length() && !IriChecks.isForbidden(iri.charAt(at))) {
      at++;
    }
    if (at == iri.length()) {
      return "<" + iri + ">";
    }
    StringBuilder text = new StringBuilder("<");
    for (at = 0; at < iri.length(); at++) {
      char c = iri.charAt(at);
      text.append(IriChecks.isForbidden(c) ? unicodeEscape(c) : String.valueOf(c));
    }
    return text.append('>').toString();
  }

  /** The text in double quotes, with escapes that Turtle and JSON share. */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
    int copied = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < ' ' || c == '"' || c == '\\' || c == 0x7F || c >= 0xFFFD) {
        quoted.append(text, copied, at).append(escape(c));
        copied = at + 1;
      }
    }
    return quoted.append(text.substring(copied)).append('"').toString();
  }

  private static String escape(char c) {
    return switch (c) {
      case '"' -> "\\\"";
      case '\\' -> "\\\\";
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> unicodeEscape(c);
    };
  }

  private static String unicodeEscape(char c) {
    return "\\u" + HexFormat.of().withUpperCase().toHexDigits(c);
  }

  private static String terms(Triple triple) {
    return term(triple.getSubject())
        + " "
        + term(triple.getPredicate())
        + " "
        + term(triple.getObject());
  }

  /** A line for each triple of the quads, once however many graphs hold it. */
  public static List<String> tripleLines(List<Quad> quads) {
    return quads.stream().map(quad -> line(quad.asTriple())).distinct().toList();
  }
}
