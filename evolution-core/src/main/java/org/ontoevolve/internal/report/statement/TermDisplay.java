package org.ontoevolve.internal.report.statement;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.WrittenQuads;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Prefixes;
import org.ontoevolve.internal.report.model.ReportProse;

/** Terms as an editor knows them: by a prefixed name, with a label where that adds something. */
public final class TermDisplay {
  private static final List<Node> LABELS =
      List.of(
          BuiltInTerms.rdfs("label"),
          NodeFactory.createURI("http://www.w3.org/2004/02/skos/core#prefLabel"));
  private static final Pattern LOCAL_NAME = Pattern.compile("[\\p{L}\\p{N}_.%-]*");
  private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern NAMESPACE = Pattern.compile("^.*[:/#]");
  private static final Pattern NUMBERING = Pattern.compile("^[A-Za-z]+\\d+[a-z]*_");
  private static final int MAX_TEXT = 70;
  private static final int MAX_BLANK_NODE = 160;

  private final TripleLookup triples;
  private final int maxText;
  private final Map<String, String> prefixes;

  private final Map<Node, Node> newLabels = new HashMap<>();

  /** Names in a knowledge base, and in the quads that a change adds to it. */
  public TermDisplay(Kb kb, List<Quad> additions) {
    this(kb, additions, Map.of());
  }

  /** Likewise, with more prefixes for the namespaces for which the files have none. */
  public TermDisplay(Kb kb, List<Quad> additions, Map<String, String> morePrefixes) {
    WrittenQuads quads = kb.quads();
    this.triples =
        quads
            .triples()
            .plus(
                TripleLookup.of(
                    additions.stream()
                        .filter(quad -> quad.getSubject().isBlank() || quad.getObject().isBlank())
                        .map(Quad::asTriple)
                        .toList()));
    this.maxText = MAX_TEXT;
    this.prefixes = Prefixes.of(quads);
    new TreeMap<>(morePrefixes)
        .forEach(
            (name, namespace) -> {
              if (!quads.prefixes().containsKey(name)
                  && !quads.prefixes().containsValue(namespace)) {
                prefixes.values().remove(namespace);
                prefixes.put(name, namespace);
              }
            });
    for (Quad quad : additions) {
      if (LABELS.contains(quad.getPredicate()) && quad.getObject().isLiteral()) {
        newLabels.putIfAbsent(quad.getSubject(), quad.getObject());
      }
    }
  }

  /** Names in two versions of a file. Texts stay whole, since two may differ in their last word. */
  public TermDisplay(Document later, Document earlier) {
    this.triples = TripleLookup.of(later).plus(TripleLookup.of(earlier));

    this.maxText = Integer.MAX_VALUE;
    this.prefixes = Prefixes.of(earlier);
    prefixes.putAll(later.prefixes());
  }

  /** The triples of every version that these names are for. */
  TripleLookup triples() {
    return triples;
  }

  public String fact(FactOverlay world, int fact) {
    return triple(FactTriples.triple(world, fact));
  }

  public String triple(Triple triple) {
    return term(triple.getSubject()) + " " + pair(triple.getPredicate(), triple.getObject());
  }

  public String quad(Quad quad) {
    return triple(quad.asTriple()) + graph(quad);
  }

  String pair(Node predicate, Node object) {
    return (predicate.equals(BuiltInTerms.TYPE) ? "a" : term(predicate)) + " " + term(object);
  }

  /** The words that follow a statement of a named graph. */
  String graph(Quad quad) {
    if (quad.isDefaultGraph()) {
      return "";
    }
    return " in " + (quad.getGraph().isBlank() ? "a graph without a name" : term(quad.getGraph()));
  }

  /** A blank node is shown by what is said of it, unless no triple has it at all. */
  public String term(Node term) {
    if (term.isLiteral()) {
      return literal(term);
    }
    if (term.isBlank() && !(triples.about(term).isEmpty() && triples.pointingAt(term).isEmpty())) {
      return blank(term, triples);
    }
    String name =
        ReportProse.printable(term.isURI() ? abbreviate(term.getURI()) : NTriples.term(term));
    String label = shortLabel(term);
    return label == null || tells(name, Objects.requireNonNull(label(term)))
        ? name
        : name + " (" + label + ")";
  }

  /** What some triples say of a blank node. If that is cut short, its bracket is still closed. */
  String blank(Node node, TripleLookup version) {
    String whole = new AxiomText(this, version).line().term(node);
    String text = shorten(whole, MAX_BLANK_NODE);
    return whole.startsWith("[") && !text.equals(whole) ? text + "]" : text;
  }

  @Nullable String shortLabel(Node term) {
    String label = BuiltInTerms.isBuiltIn(term) ? null : label(term);
    return label == null || label.isBlank()
        ? null
        : ReportProse.printable(shorten(label, MAX_TEXT));
  }

  /** Whether a name spells a label, with or without its namespace and a number like P102_. */
  static boolean tells(String name, String label) {
    String spelled = letters(label);
    String local = NAMESPACE.matcher(name).replaceFirst("");
    return !spelled.isEmpty()
        && (spelled.equals(letters(name))
            || spelled.equals(letters(local))
            || spelled.equals(letters(NUMBERING.matcher(local).replaceFirst(""))));
  }

  private String literal(Node literal) {
    String escaped =
        shorten(literal.getLiteralLexicalForm(), maxText)
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n");
    String text = "\"" + ReportProse.printable(escaped) + "\"";
    if (!literal.getLiteralLanguage().isEmpty()) {
      return text + "@" + literal.getLiteralLanguage();
    }
    String datatype = literal.getLiteralDatatypeURI();
    return datatype.equals(BuiltInTerms.XSD + "string") ? text : text + "^^" + abbreviate(datatype);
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
    List<Node> labels = labels(term);
    return labels.stream()
        .filter(TermDisplay::isEnglish)
        .findFirst()
        .or(() -> Optional.ofNullable(newLabels.get(term)))
        .or(() -> labels.stream().findFirst())
        .map(Node::getLiteralLexicalForm)
        .orElse(null);
  }

  boolean hasOnlyForeignLabels(Node term) {
    return Stream.concat(labels(term).stream(), Stream.ofNullable(newLabels.get(term)))
        .noneMatch(TermDisplay::isEnglish);
  }

  /** A concept goes by its preferred labels, whatever others it has. */
  private List<Node> labels(Node term) {
    List<Node> preferred =
        triples.objects(term, SkosTerms.PREF_LABEL).stream().filter(Node::isLiteral).toList();
    if (!preferred.isEmpty()
        && triples.objects(term, BuiltInTerms.TYPE).contains(SkosTerms.CONCEPT)) {
      return preferred;
    }
    return triples.about(term).stream()
        .filter(triple -> LABELS.contains(triple.getPredicate()))
        .map(Triple::getObject)
        .filter(Node::isLiteral)
        .toList();
  }

  private static boolean isEnglish(Node label) {
    String language = label.getLiteralLanguage();
    return language.isEmpty() || language.equals("en") || language.startsWith("en-");
  }

  private static String letters(String text) {
    return NOT_A_LETTER.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static String shorten(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...";
  }
}
