package org.ontoevolve.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.Vocabulary;
import org.ontoevolve.internal.fact.World;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.Quads;
import org.ontoevolve.internal.kb.Statements;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Prefixes;

/** Terms as an editor knows them: by a prefixed name, with a label where that adds something. */
public final class Names {
  private static final List<Node> LABELS =
      List.of(
          Vocabulary.rdfs("label"),
          NodeFactory.createURI("http://www.w3.org/2004/02/skos/core#prefLabel"));
  private static final Pattern LOCAL_NAME = Pattern.compile("[\\p{L}\\p{N}_.%-]*");
  private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final int MAX_TEXT = 70;

  private final Function<Node, Stream<Quad>> about;
  private final int maxText;
  private final Map<String, String> prefixes;
  private final Map<Node, String> newLabels = new HashMap<>();

  /** Names in a knowledge base, and in the quads that a change adds to it. */
  public Names(Kb kb, List<Quad> additions) {
    Quads quads = kb.quads();
    this.about = term -> quads.about(quads.terms().find(term)).mapToObj(quads::quad);
    this.maxText = MAX_TEXT;
    this.prefixes = Prefixes.of(quads);
    for (Quad quad : additions) {
      if (LABELS.contains(quad.getPredicate()) && quad.getObject().isLiteral()) {
        newLabels.putIfAbsent(quad.getSubject(), quad.getObject().getLiteralLexicalForm());
      }
    }
  }

  /** Names in two versions of a file. Texts stay whole, since two may differ in their last word. */
  Names(Document later, Document earlier) {
    this.about = term -> Stream.concat(about(later, term), about(earlier, term));
    this.maxText = Integer.MAX_VALUE;
    this.prefixes = Prefixes.of(earlier);
    prefixes.putAll(later.prefixes());
  }

  private static Stream<Quad> about(Document document, Node term) {
    int id = document.terms().find(term);
    return IntStream.range(document.firstRow(id), document.endRow(id)).mapToObj(document::quad);
  }

  String fact(World world, int fact) {
    return triple(Statements.triple(world, fact));
  }

  String triple(Triple triple) {
    Node predicate = triple.getPredicate();
    return term(triple.getSubject())
        + " "
        + (predicate.equals(Vocabulary.TYPE) ? "a" : term(predicate))
        + " "
        + term(triple.getObject());
  }

  String quad(Quad quad) {
    return triple(quad.asTriple()) + (quad.isDefaultGraph() ? "" : " in " + term(quad.getGraph()));
  }

  String term(Node term) {
    if (term.isLiteral()) {
      return literal(term);
    }
    String name = printable(term.isURI() ? abbreviate(term.getURI()) : NTriples.term(term));
    String label = Vocabulary.isBuiltIn(term) ? null : label(term);
    return label == null || letters(name).contains(letters(label))
        ? name
        : name + " (" + printable(shorten(label, MAX_TEXT)) + ")";
  }

  private String literal(Node literal) {
    String escaped =
        shorten(literal.getLiteralLexicalForm(), maxText)
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n");
    String text = "\"" + printable(escaped) + "\"";
    if (!literal.getLiteralLanguage().isEmpty()) {
      return text + "@" + literal.getLiteralLanguage();
    }
    String datatype = literal.getLiteralDatatypeURI();
    return datatype.equals(Vocabulary.XSD + "string") ? text : text + "^^" + abbreviate(datatype);
  }

  /** The shortest prefixed name, or else the IRI in brackets. */
  public String abbreviate(String iri) {
    String shortest = "<" + iri + ">";
    for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
      if (iri.startsWith(prefix.getValue())) {
        String local = iri.substring(prefix.getValue().length());
        String name = prefix.getKey() + ":" + local;
        if (name.length() < shortest.length() && LOCAL_NAME.matcher(local).matches()) {
          shortest = name;
        }
      }
    }
    return shortest;
  }

  /** An English or untagged label if there is one, and otherwise the first. */
  public @Nullable String label(Node term) {

    String first = newLabels.get(term);
    for (Quad quad : about.apply(term).toList()) {
      Node value = quad.getObject();
      if (value.isLiteral() && LABELS.contains(quad.getPredicate())) {
        String language = value.getLiteralLanguage();
        if (language.isEmpty() || language.equals("en") || language.startsWith("en-")) {
          return value.getLiteralLexicalForm();
        }
        first = first == null ? value.getLiteralLexicalForm() : first;
      }
    }
    return first;
  }

  private static String letters(String text) {
    return NOT_A_LETTER.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static String shorten(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...";
  }

  /** Text from a file, made unable to start a line or steer a terminal. */
  static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }
}
