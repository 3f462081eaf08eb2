package org.ontoevolve.internal.report.statement;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** The terms that RDF, RDF Schema and OWL 2 define, against which a typo in one is recognised. */
final class BuiltInNames {
  private static final Map<String, List<String>> NAMES =
      Map.of(
          BuiltInTerms.RDF,
          words(
              """
              Alt Bag CompoundLiteral HTML JSON List PlainLiteral Property Seq Statement XMLLiteral
              direction dirLangString first langRange langString language nil object predicate rest
              subject type value
              """),
          BuiltInTerms.RDFS,
          words(
              """
              Class Container ContainerMembershipProperty Datatype Literal Resource comment domain
              isDefinedBy label member range seeAlso subClassOf subPropertyOf
              """),
          BuiltInTerms.OWL,
          words(
              """
              AllDifferent AllDisjointClasses AllDisjointProperties Annotation AnnotationProperty
              AsymmetricProperty Axiom Class DataRange DatatypeProperty DeprecatedClass
              DeprecatedProperty FunctionalProperty InverseFunctionalProperty IrreflexiveProperty
              NamedIndividual NegativePropertyAssertion Nothing ObjectProperty Ontology
              OntologyProperty ReflexiveProperty Restriction SymmetricProperty Thing
              TransitiveProperty allValuesFrom annotatedProperty annotatedSource annotatedTarget
              assertionProperty backwardCompatibleWith bottomDataProperty bottomObjectProperty
              cardinality complementOf datatypeComplementOf deprecated differentFrom
              disjointUnionOf disjointWith distinctMembers equivalentClass equivalentProperty hasKey
              hasSelf hasValue imports incompatibleWith intersectionOf inverseOf maxCardinality
              maxQualifiedCardinality members minCardinality minQualifiedCardinality onClass
              onDataRange onDatatype onProperties onProperty oneOf priorVersion propertyChainAxiom
              propertyDisjointWith qualifiedCardinality rational real sameAs someValuesFrom
              sourceIndividual targetIndividual targetValue topDataProperty topObjectProperty
              unionOf versionIRI versionInfo withRestrictions
              """));

  private BuiltInNames() {}

  /** Their IRIs by local name, a namespace's own before those of others; none for {@code xsd:}. */
  static Map<String, String> near(String namespace) {
    Map<String, String> iris = new TreeMap<>();
    if (NAMES.containsKey(namespace)) {
      for (String other :
          List.of(namespace, BuiltInTerms.RDFS, BuiltInTerms.RDF, BuiltInTerms.OWL)) {
        NAMES.getOrDefault(other, List.of()).forEach(name -> iris.putIfAbsent(name, other + name));
      }
    }
    return iris;
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+", -1));
  }
}
