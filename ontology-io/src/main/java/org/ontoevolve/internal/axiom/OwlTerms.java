package org.ontoevolve.internal.axiom;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** The terms with which OWL 2 is written as triples. */
public final class OwlTerms {
  private static final String W3 = "http://www.w3.org/";
  private static final String OWL = W3 + "2002/07/owl#";
  private static final Map<String, String> PREFIXES =
      Map.of(
          W3 + "1999/02/22-rdf-syntax-ns#",
          "rdf:",
          W3 + "2000/01/rdf-schema#",
          "rdfs:",
          W3 + "2001/XMLSchema#",
          "xsd:",
          W3 + "2003/11/swrl#",
          "swrl:",
          OWL,
          "owl:");

  /** The names found so far, since nearly every question about a triple asks for one. */
  private static final Map<String, String> NAMES = new ConcurrentHashMap<>();

  private static final int MAX_NAMES = 4096;

  public static final Node TYPE = rdf("type");
  public static final Node FIRST = rdf("first");
  public static final Node REST = rdf("rest");
  public static final Node NIL = rdf("nil");
  public static final Node THING = owl("Thing");
  public static final Node RESTRICTION = owl("Restriction");
  public static final Node ON_PROPERTY = owl("onProperty");
  public static final Node SOME_VALUES_FROM = owl("someValuesFrom");
  public static final Node INVERSE_OF = owl("inverseOf");
  public static final Node MEMBERS = owl("members");
  public static final Node ANNOTATED_SOURCE = owl("annotatedSource");
  public static final Node ANNOTATED_PROPERTY = owl("annotatedProperty");
  public static final Node ANNOTATED_TARGET = owl("annotatedTarget");

  private OwlTerms() {}

  public static Node owl(String name) {
    return NodeFactory.createURI(OWL + name);
  }

  private static Node rdf(String name) {
    return NodeFactory.createURI(W3 + "1999/02/22-rdf-syntax-ns#" + name);
  }

  /** A built-in term's usual name, such as {@code owl:unionOf}; the empty text for any other. */
  public static String builtInName(Node term) {
    if (!term.isURI() || !term.getURI().startsWith(W3)) {
      return "";
    }
    String name = NAMES.get(term.getURI());
    if (name == null) {
      name = shortName(term.getURI());
      if (NAMES.size() < MAX_NAMES) {
        NAMES.put(term.getURI(), name);
      }
    }
    return name;
  }

  private static String shortName(String iri) {
    int local = iri.indexOf('#') + 1;
    String prefix = PREFIXES.get(iri.substring(0, local));
    return prefix == null ? "" : prefix + iri.substring(local);
  }

  /** Whether a predicate says which triple an axiom annotation is about. */
  public static boolean identifiesAnnotated(Node predicate) {
    return predicate.equals(ANNOTATED_TARGET)
        || predicate.equals(ANNOTATED_SOURCE)
        || predicate.equals(ANNOTATED_PROPERTY);
  }

  /** Whether a node of this type is an axiom by itself, as one of owl:AllDifferent is. */
  public static boolean isAxiomType(Node type) {
    return switch (builtInName(type)) {
      case "owl:AllDisjointClasses",
          "owl:AllDisjointProperties",
          "owl:AllDifferent",
          "owl:NegativePropertyAssertion",
          "swrl:Imp" ->
          true;
      default -> false;
    };
  }

  /** Whether a predicate makes an expression of a blank subject, and defines a named one. */
  public static boolean buildsExpression(Node predicate) {
    return switch (builtInName(predicate)) {
      case "owl:unionOf",
          "owl:intersectionOf",
          "owl:complementOf",
          "owl:oneOf",
          "owl:onProperty",
          "owl:onProperties",
          "owl:onDatatype",
          "owl:datatypeComplementOf",
          "owl:inverseOf" ->
          true;
      default -> false;
    };
  }

  /**
   * Whether a triple with this predicate, or with this type, can be the main one of a logical
   * axiom. Links and types with named classes are left out. The subject plays no part.
   */
  public static boolean mayStateLogicalAxiom(Triple triple) {
    return switch (builtInName(triple.getPredicate())) {
      case "owl:sameAs", "owl:differentFrom", "owl:disjointUnionOf" -> true;
      case "rdf:type" -> triple.getObject().isBlank() || statesAxiom(triple);
      default -> statesAxiom(triple) || buildsExpression(triple.getPredicate());
    };
  }

  /** Whether a triple states an axiom even if its subject is an expression. */
  static boolean statesAxiom(Triple triple) {
    return switch (builtInName(triple.getPredicate())) {
      case "rdfs:subClassOf",
          "owl:equivalentClass",
          "owl:disjointWith",
          "owl:hasKey",
          "rdfs:subPropertyOf",
          "owl:equivalentProperty",
          "owl:propertyDisjointWith",
          "rdfs:domain",
          "rdfs:range",
          "owl:propertyChainAxiom" ->
          true;
      case "rdf:type" ->
          isAxiomType(triple.getObject()) || PropertyTrait.of(triple.getObject()).isPresent();
      default -> false;
    };
  }

  /** Whether a triple shows that its blank subject is OWL's syntax, and no individual. */
  static boolean marksStructure(Triple triple) {
    String predicate = builtInName(triple.getPredicate());
    return switch (predicate) {
      case "rdf:first", "rdf:rest", "rdf:langRange" -> true;
      case "owl:sameAs",
          "owl:differentFrom",
          "owl:deprecated",
          "owl:versionInfo",
          "owl:imports",
          "owl:versionIRI",
          "owl:priorVersion",
          "owl:backwardCompatibleWith",
          "owl:incompatibleWith" ->
          false;
      case "rdf:type" -> triple.getObject().equals(RESTRICTION) || isAxiomType(triple.getObject());
      default ->
          predicate.startsWith("xsd:")
              || predicate.startsWith("swrl:")
              || (predicate.startsWith("owl:") && !statesAxiom(triple));
    };
  }

  /** Whether a triple spells a structure, as opposed to annotating it. */
  static boolean isSyntax(Triple triple) {
    return triple.getPredicate().equals(TYPE) || marksStructure(triple);
  }
}
