package org.ontoevolve.internal.rdf;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.RiotChars;

/** Terms as Turtle text, under some prefixes. */
public final class TurtleTerms {
  private static final Map<String, Pattern> BARE_LITERALS =
      Map.of(
          SyntaxVocabulary.XSD + "integer", Pattern.compile("[+-]?[0-9]+"),
          SyntaxVocabulary.XSD + "decimal", Pattern.compile("[+-]?[0-9]+\\.[0-9]+"),
          SyntaxVocabulary.XSD + "boolean", Pattern.compile("true|false"));

  private final IriAbbreviator abbreviator;

  public TurtleTerms(SortedMap<String, String> prefixes) {
    abbreviator = new IriAbbreviator(prefixes, TurtleTerms::isLocalName);
  }

  public String format(Node node) {
    if (!node.isLiteral()) {
      return node.isURI() ? iri(node.getURI()) : NTriples.term(node);
    }
    String text = node.getLiteralLexicalForm();
    if (!node.getLiteralLanguage().isEmpty()) {
      return quote(text) + "@" + NTriples.language(node);
    }
    String datatype = node.getLiteralDatatypeURI();
    if (datatype.equals(SyntaxVocabulary.STRING)) {
      return quote(text);
    }
    return isBare(node) ? text : quote(text) + "^^" + iri(datatype);
  }

  /** Whether a literal is an integer, decimal or boolean that needs no quotes. */
  public static boolean isBare(Node literal) {
    Pattern bare = BARE_LITERALS.get(literal.getLiteralDatatypeURI());
    return bare != null && bare.matcher(literal.getLiteralLexicalForm()).matches();
  }

  private String iri(String iri) {
    String name = abbreviator.shorten(iri);
    return name != null ? name : NTriples.iri(iri);
  }

  /** A text of several lines keeps them, between triple quotes. */
  private static String quote(String text) {
    return text.indexOf('\n') < 0 ? NTriples.quote(text) : longString(text);
  }

  public static String longString(String text) {
    return Arrays.stream(text.split("\n", -1))
        .map(NTriples::quote)
        .map(line -> line.substring(1, line.length() - 1))
        .collect(Collectors.joining("\n", "\"\"\"", "\"\"\""));
  }

  static boolean isPrefixName(String name) {
    return name.isEmpty() || (RiotChars.isPNCharsBase(name.charAt(0)) && isLocalName(name));
  }

  /** Only names that need no escape count, since older tools misread the others. */
  private static boolean isLocalName(String name) {
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      boolean fits =
          at == 0
              ? RiotChars.isPNChars_U_N(c)
              : RiotChars.isPNChars(c) || (c == '.' && at < name.length() - 1);
      if (!fits || Character.isSurrogate(c) || c >= 0xFFFD) {
        return false;
      }
    }
    return true;
  }
}
