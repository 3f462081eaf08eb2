package org.ontoevolve.internal.obo;

import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.TypedLiterals;

/** The terms that the mapping uses. */
final class OboVocabulary {
  static final String OBO = "http://purl.obolibrary.org/obo/";
  static final String IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";
  static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
  static final String OWL = "http://www.w3.org/2002/07/owl#";
  static final String XSD = "http://www.w3.org/2001/XMLSchema#";

  static final Node TYPE = iri(RDF + "type");
  static final Node FIRST = iri(RDF + "first");
  static final Node REST = iri(RDF + "rest");
  static final Node NIL = iri(RDF + "nil");
  static final Node LABEL = iri(RDFS + "label");
  static final Node COMMENT = iri(RDFS + "comment");
  static final Node SUBCLASS = iri(RDFS + "subClassOf");
  static final Node SUBPROPERTY = iri(RDFS + "subPropertyOf");
  static final Node ONTOLOGY = owl("Ontology");
  static final Node VERSION = owl("versionIRI");
  static final Node IMPORTS = owl("imports");
  static final Node CLASS = owl("Class");
  static final Node OBJECT_PROPERTY = owl("ObjectProperty");
  static final Node ANNOTATION_PROPERTY = owl("AnnotationProperty");
  static final Node INDIVIDUAL = owl("NamedIndividual");
  static final Node EQUIVALENT = owl("equivalentClass");
  static final Node INTERSECTION = owl("intersectionOf");
  static final Node UNION = owl("unionOf");
  static final Node CHAIN = owl("propertyChainAxiom");
  static final Node RESTRICTION = owl("Restriction");
  static final Node ON_PROPERTY = owl("onProperty");
  static final Node ON_CLASS = owl("onClass");
  static final Node SOME = owl("someValuesFrom");
  static final Node ONLY = owl("allValuesFrom");
  static final Node VALUE = owl("hasValue");
  static final Node AXIOM = owl("Axiom");
  static final Node ANNOTATION = owl("Annotation");
  static final Node SOURCE = owl("annotatedSource");
  static final Node PROPERTY = owl("annotatedProperty");
  static final Node TARGET = owl("annotatedTarget");
  static final Node ID = inOwl("id");
  static final Node SHORTHAND = inOwl("shorthand");
  static final Node XREF = inOwl("hasDbXref");
  static final Node NAMESPACE = inOwl("hasOBONamespace");
  static final Node SYNONYM_TYPE = inOwl("hasSynonymType");
  static final Node SCOPE = inOwl("hasScope");
  static final Node SUBSETS = inOwl("SubsetProperty");
  static final Node SYNONYM_TYPES = inOwl("SynonymTypeProperty");
  static final Node FORMAT_VERSION = inOwl("hasOBOFormatVersion");
  static final Node METADATA = inOwl("is_metadata_tag");
  static final Node CLASS_LEVEL = inOwl("is_class_level");
  static final Node REVERSIBLE = iri(OBO + "IAO_isReversiblePropertyChain");
  static final Node LIST = iri(RDF + "List");
  static final Node COMPLEMENT = owl("complementOf");
  static final Node DISJOINT = owl("disjointWith");
  static final Node DEPRECATED = owl("deprecated");
  static final Node ALTERNATIVE_ID = inOwl("hasAlternativeId");
  static final Node DEFINITION = iri(OBO + "IAO_0000115");
  static final Node REPLACED_BY = iri(OBO + "IAO_0100001");
  static final Node OBSOLESCENCE_REASON = iri(OBO + "IAO_0000231");
  static final Node TERMS_MERGED = iri(OBO + "IAO_0000227");
  static final Node EXACTLY = owl("qualifiedCardinality");
  static final Node AT_LEAST = owl("minQualifiedCardinality");
  static final Node AT_MOST = owl("maxQualifiedCardinality");
  static final Node TRUE = typed("true", XSD + "boolean");
  static final Node FALSE = typed("false", XSD + "boolean");

  /** The properties of synonyms, by scope. */
  static final Map<String, Node> SYNONYMS =
      Map.of(
          "EXACT", inOwl("hasExactSynonym"),
          "NARROW", inOwl("hasNarrowSynonym"),
          "BROAD", inOwl("hasBroadSynonym"),
          "RELATED", inOwl("hasRelatedSynonym"));

  /** The properties of restrictions that count, by qualifier. */
  static final Map<String, Node> CARDINALITIES =
      Map.of("cardinality", EXACTLY, "minCardinality", AT_LEAST, "maxCardinality", AT_MOST);

  /** The kinds of property, by tag. */
  static final Map<String, Node> CHARACTERISTICS =
      Map.of(
          "is_transitive", owl("TransitiveProperty"),
          "is_symmetric", owl("SymmetricProperty"),
          "is_asymmetric", owl("AsymmetricProperty"),
          "is_reflexive", owl("ReflexiveProperty"),
          "is_functional", owl("FunctionalProperty"),
          "is_inverse_functional", owl("InverseFunctionalProperty"));

  private OboVocabulary() {}

  static Node iri(String iri) {
    return NodeFactory.createURI(iri);
  }

  static Node owl(String name) {
    return iri(OWL + name);
  }

  static Node inOwl(String name) {
    return iri(IN_OWL + name);
  }

  static Node text(String text) {
    return NodeFactory.createLiteralString(text);
  }

  static Node typed(String text, String datatype) {
    return TypedLiterals.of(text, datatype);
  }

  static boolean isText(Node node) {
    return node.isLiteral() && node.getLiteralDatatypeURI().equals(XSD + "string");
  }

  static boolean isBuiltIn(Node term) {
    return term.getURI().startsWith(OWL)
        || term.getURI().startsWith(RDFS)
        || term.getURI().startsWith(RDF);
  }

  /** The key under which one of the tables above has a term. */
  static @Nullable String keyOf(Map<String, Node> table, Node term) {
    for (Map.Entry<String, Node> entry : table.entrySet()) {
      if (entry.getValue().equals(term)) {
        return entry.getKey();
      }
    }
    return null;
  }
}
