package org.ontoevolve.internal.shapes;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.text.SpellingSuggester;

/** Notes what a shapes graph asks for beyond SHACL Core and SHACL-SPARQL. */
final class UnenforcedFeatures {
  /** The properties that are enforced, or that ask for nothing. */
  private static final List<Node> KNOWN =
      ShapeSyntax.terms(
          """
          targetNode targetClass targetSubjectsOf targetObjectsOf path severity message deactivated
          class datatype nodeKind minCount maxCount minExclusive minInclusive maxExclusive
          maxInclusive minLength maxLength pattern flags languageIn uniqueLang equals disjoint
          lessThan lessThanOrEquals not and or xone node property qualifiedValueShape
          qualifiedMinCount qualifiedMaxCount qualifiedValueShapesDisjoint closed ignoredProperties
          hasValue in inversePath alternativePath zeroOrMorePath oneOrMorePath zeroOrOnePath
          name description order group defaultValue sparql select ask prefixes declare prefix
          namespace parameter optional labelTemplate validator nodeValidator propertyValidator
          shapesGraph suggestedShapesGraph shapesGraphWellFormed conforms result focusNode
          resultPath resultSeverity resultMessage value sourceShape sourceConstraint
          sourceConstraintComponent detail""");

  /** The parts of rules, functions and scripts, which are told of where those are used. */
  private static final List<Node> PARTS =
      ShapeSyntax.terms(
          """
          subject predicate object construct condition returnType nodes filterShape union
          intersection jsFunctionName jsLibrary jsLibraryURL update annotationProperty
          annotationValue annotationVarName""");

  private static final Map<String, String> CAUSES =
      Map.of(
          "shape",
          "is not a property of SHACL (did you mean sh:node?)",
          "rule",
          "is a rule, and rules are not run",
          "values",
          "is a rule, and rules are not run",
          "target",
          "is a custom target, and those are not run",
          "expression",
          "is a node expression, and those are not run",
          "js",
          "is a script, and scripts are never run",
          "entailment",
          "asks for inferences, and only written triples are validated");

  private static final List<String> COMMON_DATATYPES =
      List.of(
          "string boolean integer decimal double float date dateTime time duration gYear anyURI nonNegativeInteger positiveInteger"
              .split(" "));

  private static final String DASH = "http://datashapes.org/dash";

  private static final String DASH_PARAMETER =
      DASH
          + "#(closedByTypes|coExistsWith|hasValueIn|hasValueWithClass|nonRecursive|reifiableBy"
          + "|rootClass|singleLine|stem|subSetOf|symmetric|uniqueValueForClass|uriStart)";

  private UnenforcedFeatures() {}

  static void note(ShapesGraph graph, Set<Node> shapes) {
    Set<Node> harmless = new HashSet<>(KNOWN);
    harmless.addAll(PARTS);
    for (Triple triple : graph.graph().find().toList()) {
      Node subject = triple.getSubject();
      Node predicate = triple.getPredicate();
      Node value = triple.getObject();
      String iri = predicate.getURI();
      if (iri.startsWith(SHACL.getURI()) && !harmless.contains(predicate)) {
        if ((shapes.contains(subject) || !isMereData(graph, triple))
            && !graph.isTrue(subject, SHACL.deactivated)
            && !graph.isTrue(value, SHACL.deactivated)) {
          graph.leaveUnchecked(subject, predicate, value, cause(iri));
        }
      } else if (iri.matches(DASH_PARAMETER) && graph.subjects(SHACL.path, predicate).isEmpty()) {
        graph.leaveUnchecked(
            subject, predicate, value, "is from DASH; give its file among the shapes");
      } else if (iri.startsWith("https://www.w3.org/ns/shacl#")) {
        graph.leaveUnchecked(subject, predicate, value, "is not SHACL, which is " + SHACL.getURI());
      } else if (predicate.equals(SHACL.datatype)
          && value.isURI()
          && TermTests.isNoDatatype(value.getURI())) {
        graph.warn(
            subject,
            predicate,
            value,
            "is no datatype of XSD or RDF, so no value is corrected to it"
                + SpellingSuggester.closest(value.getLocalName(), COMMON_DATATYPES)
                    .map(meant -> " (did you mean xsd:" + meant + "?)")
                    .orElse(""));
      } else if (predicate.equals(OWL.imports.asNode()) && !isGiven(graph, value)) {
        graph.leaveUnchecked(
            subject, predicate, value, "is not fetched; give its file among the shapes");
      }
    }
  }

  /** Whether a triple is the only trace of SHACL on an instance, in a file that has data too. */
  private static boolean isMereData(ShapesGraph graph, Triple triple) {
    return !CAUSES.containsKey(triple.getPredicate().getLocalName())
        && graph.has(triple.getSubject(), RDF.Nodes.type)
        && graph.graph().stream(triple.getSubject(), Node.ANY, Node.ANY)
            .allMatch(each -> each.equals(triple) || !mentions(each, SHACL.getURI()));
  }

  private static boolean mentions(Triple triple, String namespace) {
    return Stream.of(triple.getPredicate(), triple.getObject())
        .anyMatch(term -> term.isURI() && term.getURI().startsWith(namespace));
  }

  private static String cause(String iri) {
    String name = iri.substring(SHACL.getURI().length());
    return CAUSES.getOrDefault(
        name,
        "is not a property of SHACL"
            + SpellingSuggester.closest(name, KNOWN.stream().map(Node::getLocalName).toList())
                .map(meant -> " (did you mean sh:" + meant + "?)")
                .orElse(""));
  }

  /**
   * Whether an ontology is among the files, or is not needed: SHACL's own vocabulary is built in,
   * and editors import the library DASH whether or not the shapes use it.
   */
  private static boolean isGiven(ShapesGraph graph, Node ontology) {
    return (ontology.isURI() && ontology.getURI().matches("http://www\\.w3\\.org/ns/shacl#?"))
        || graph.graph().contains(ontology, RDF.Nodes.type, OWL.Ontology.asNode())
        || (ontology.hasURI(DASH)
            && graph.graph().stream().noneMatch(each -> mentions(each, DASH + "#")))
        || graph.has(ontology, SHACL.declare)
        || !graph.subjects(OWL2.versionIRI.asNode(), ontology).isEmpty();
  }
}
