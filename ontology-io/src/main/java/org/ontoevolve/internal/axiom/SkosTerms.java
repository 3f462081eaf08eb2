package org.ontoevolve.internal.axiom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.rdf.NodeOrder;

/** The terms of SKOS, and its links, which a file may write from either end or from both. */
public final class SkosTerms {
  public static final String NAMESPACE = "http://www.w3.org/2004/02/skos/core#";
  public static final Node CONCEPT = skos("Concept");
  public static final Node CONCEPT_SCHEME = skos("ConceptScheme");
  public static final Node BROADER = skos("broader");
  public static final Node NARROWER = skos("narrower");
  public static final Node RELATED = skos("related");
  public static final Node IN_SCHEME = skos("inScheme");
  public static final Node TOP_CONCEPT_OF = skos("topConceptOf");
  public static final Node HAS_TOP_CONCEPT = skos("hasTopConcept");
  public static final Node PREF_LABEL = skos("prefLabel");
  public static final Node ALT_LABEL = skos("altLabel");
  public static final Node HIDDEN_LABEL = skos("hiddenLabel");
  public static final Node DEFINITION = skos("definition");

  private static final Pattern DEPRECATED = Pattern.compile("(?i)(is_?)?(deprecated|obsolete)");
  private static final Pattern REPLACED_BY =
      Pattern.compile("(?i)(is_?)?(replaced|superseded)_?by|IAO_0100001");
  private static final Map<Node, Node> INVERSES = new HashMap<>();

  static {
    for (String pair :
        List.of(
            "broader narrower",
            "topConceptOf hasTopConcept",
            "broaderTransitive narrowerTransitive",
            "broadMatch narrowMatch",
            "related related",
            "relatedMatch relatedMatch",
            "closeMatch closeMatch",
            "exactMatch exactMatch")) {
      Node forward = skos(pair.substring(0, pair.indexOf(' ')));
      Node backward = skos(pair.substring(pair.indexOf(' ') + 1));
      INVERSES.put(forward, backward);
      INVERSES.put(backward, forward);
    }
  }

  private SkosTerms() {}

  public static Node skos(String localName) {
    return NodeFactory.createURI(NAMESPACE + localName);
  }

  /** The property that states the same links from their other end, which may be itself. */
  public static Optional<Node> inverse(Node property) {
    return Optional.ofNullable(INVERSES.get(property));
  }

  /** The same link from its other end, if SKOS has a property for that. */
  public static Optional<Triple> inverse(Triple link) {
    return inverse(link.getPredicate())
        .filter(unused -> !link.getObject().isLiteral())
        .map(property -> Triple.create(link.getObject(), property, link.getSubject()));
  }

  /** Whether a triple is one direction of an edge of the hierarchy. */
  public static boolean isEdge(Triple triple) {
    return (triple.getPredicate().equals(BROADER) || triple.getPredicate().equals(NARROWER))
        && triple.getSubject().isURI()
        && triple.getObject().isURI();
  }

  /** The term that a triple is about: its subject, unless it points down the hierarchy. */
  public static Node owner(Triple triple) {
    Node property = triple.getPredicate();
    return property.equals(NARROWER) || property.equals(HAS_TOP_CONCEPT)
        ? triple.getObject()
        : triple.getSubject();
  }

  /** The named values of a term's property, from whichever end they are written, in fixed order. */
  public static List<Node> linked(TripleLookup triples, Node term, Node property) {
    return Stream.concat(
            triples.objects(term, property).stream(),
            inverse(property).stream().flatMap(back -> triples.subjects(back, term).stream()))
        .filter(Node::isURI)
        .distinct()
        .sorted(NodeOrder.INSTANCE)
        .toList();
  }

  /** SKOS has no word for it, so thesauri say {@code deprecated true} in OWL's or their own. */
  public static boolean marksDeprecated(Triple triple) {
    return triple.getObject().isLiteral()
        && DEPRECATED.matcher(triple.getPredicate().getLocalName()).matches()
        && triple.getObject().getLiteralLexicalForm().matches("(?i)true|1");
  }

  /** Whether a property leads from a deprecated concept to its replacement. */
  public static boolean namesReplacement(Node property) {
    return REPLACED_BY.matcher(property.getLocalName()).matches();
  }

  public static boolean isTopConcept(TripleLookup triples, Node term) {
    return !linked(triples, term, TOP_CONCEPT_OF).isEmpty();
  }
}
