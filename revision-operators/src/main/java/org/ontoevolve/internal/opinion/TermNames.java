package org.ontoevolve.internal.opinion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.ded.SourceGraph;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Prefixes;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.text.SpellingSuggester;

/** Reads the names in a table or a query: IRIs, prefixed names, and bare names such as flu2015. */
final class TermNames {
  private static final String FALLBACK_NAMESPACE = "urn:ontoevolve:name:";
  private static final Pattern FULL_IRI =
      Pattern.compile("(?i)([a-z][a-z0-9+.-]*://|urn:|mailto:|tag:).*", Pattern.DOTALL);
  private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}<>\"{}|^`\\\\]");
  private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]{1,60}(\\.[0-9]{1,60})?");
  private static final Set<String> TYPE_WORDS = Set.of("a", "type", "rdf:type");

  private final Document document;
  private final SourceGraph graph;
  private final Map<String, String> prefixes;
  private final Map<String, Node> known = new HashMap<>();
  private final Map<Node, List<Node>> declarations = new HashMap<>();
  private final Map<String, List<Node>> byLocalName = new HashMap<>();
  private @Nullable String namespace;

  TermNames(Document document) {
    this.document = document;
    this.graph = new SourceGraph(document);
    this.prefixes = Prefixes.of(document);
  }

  static String localName(String iri) {
    int cut = Math.max(iri.lastIndexOf('#'), Math.max(iri.lastIndexOf('/'), iri.lastIndexOf(':')));
    return iri.substring(cut + 1);
  }

  Node predicate(String text) {
    return TYPE_WORDS.contains(text.toLowerCase(Locale.ROOT)) ? BuiltInTerms.TYPE : name(text);
  }

  /** The object of a property, which may be a literal. */
  Node value(String text, Node property) {
    if (text.startsWith("\"")) {
      return literal(text);
    }
    List<Node> kinds =
        declarations.computeIfAbsent(property, each -> graph.objects(each, BuiltInTerms.TYPE));
    if (text.equals("[]")
        || text.startsWith("<")
        || kinds.contains(BuiltInTerms.owl("ObjectProperty"))) {
      return name(text);
    }
    if (NUMBER.matcher(text).matches()) {
      return NodeFactory.createLiteralDT(
          text, text.contains(".") ? XSDDatatype.XSDdecimal : XSDDatatype.XSDinteger);
    }
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return NodeFactory.createLiteralDT(text.toLowerCase(Locale.ROOT), XSDDatatype.XSDboolean);
    }
    return kinds.contains(BuiltInTerms.owl("DatatypeProperty"))
        ? NodeFactory.createLiteralString(text)
        : name(text);
  }

  private Node literal(String text) {
    try {
      List<RequestedEdit> edits = ChangeReader.addition("<urn:x:s> <urn:x:p> " + text, document);
      if (edits.size() == 1 && edits.get(0) instanceof RequestedEdit.Add add) {
        return add.triple().getObject();
      }
    } catch (InputException e) {
      throw notALiteral(text);
    }
    throw notALiteral(text);
  }

  private static OpinionFault notALiteral(String text) {
    return new OpinionFault(OpinionFault.quote(text) + " is not a literal as Turtle writes it");
  }

  /** An individual, class or property; {@link Node#ANY} for {@code []}. */
  Node name(String text) {
    return known.computeIfAbsent(text, this::resolve);
  }

  private Node resolve(String text) {
    if (text.equals("[]")) {
      return Node.ANY;
    }
    if (text.startsWith("_:")) {
      return document.blank(text.substring(2));
    }
    boolean bracketed = text.startsWith("<") && text.endsWith(">");
    String bare = bracketed ? text.substring(1, text.length() - 1) : text;
    if (bare.isEmpty() || FORBIDDEN.matcher(bare).find()) {
      throw new OpinionFault(OpinionFault.quote(text) + " is not a name");
    }
    bare = bare.replace(" ", "%20");
    int colon = bare.indexOf(':');
    if (colon < 0) {
      return local(bare);
    }
    String expansion = bracketed ? null : prefixes.get(bare.substring(0, colon));
    if (expansion != null && !bare.startsWith("//", colon + 1)) {
      return NodeFactory.createURI(expansion + bare.substring(colon + 1));
    }
    if (bracketed || FULL_IRI.matcher(bare).matches()) {
      return NodeFactory.createURI(bare);
    }
    throw new OpinionFault(Prefixes.unknown(bare.substring(0, colon), prefixes.keySet()));
  }

  /** The one term with this local name, or else a new one in the usual namespace. */
  private Node local(String name) {
    String usual = namespace();
    List<Node> terms = byLocalName.getOrDefault(name, List.of());
    if (terms.size() > 1) {
      throw new OpinionFault(
          "%s may be %s or %s; write it with its prefix"
              .formatted(
                  OpinionFault.quote(name), graph.name(terms.get(0)), graph.name(terms.get(1))));
    }
    return terms.isEmpty() ? NodeFactory.createURI(usual + name) : terms.get(0);
  }

  /** That of the empty prefix, or else the one that most terms have. This also indexes them. */
  private String namespace() {
    if (namespace == null) {
      SortedMap<String, Integer> counts = new TreeMap<>();
      for (int id = 0; id < document.terms().size(); id++) {
        Node term = document.terms().node(id);
        if (term.isURI()
            && !BuiltInTerms.isBuiltIn(term)
            && !Quad.isDefaultGraph(term)
            && ReificationStyle.degree(term) == null) {
          String iri = term.getURI();
          String local = localName(iri);
          byLocalName.computeIfAbsent(local, unused -> new ArrayList<>(1)).add(term);
          counts.merge(iri.substring(0, iri.length() - local.length()), 1, Integer::sum);
        }
      }
      namespace =
          prefixes.getOrDefault(
              "",
              counts.entrySet().stream()
                  .max(Map.Entry.comparingByValue())
                  .map(Map.Entry::getKey)
                  .orElse(FALLBACK_NAMESPACE));
    }
    return namespace;
  }

  /** A warning about a class or property that the document lacks, with what may be meant. */
  String unknown(Node term) {
    namespace();
    String local = localName(term.getURI());
    return "no RDF file mentions "
        + graph.name(term)
        + SpellingSuggester.closest(local, new TreeSet<>(byLocalName.keySet()))
            .map(
                near ->
                    " (did you mean "
                        + graph.name(Objects.requireNonNull(byLocalName.get(near)).get(0))
                        + "?)")
            .orElse("")
        + ", so no axiom applies to it";
  }
}
