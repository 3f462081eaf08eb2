package org.ontoevolve.internal.merge;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.change.ObsoleteTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** What the merge knows of the properties of OBO, OWL and SKOS. */
final class MergeVocabulary {
  static final String OBO = "http://purl.obolibrary.org/obo/";
  static final String IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";
  static final Node ID = inOwl("id");
  static final Node ALTERNATIVE_ID = inOwl("hasAlternativeId");
  static final Node NAMESPACE = inOwl("hasOBONamespace");
  static final Node CREATION_DATE = inOwl("creation_date");
  static final Node CONSIDER = inOwl("consider");
  static final Node SYNONYM_TYPE = inOwl("hasSynonymType");
  static final Node REPLACED_BY = obo("IAO_0100001");
  static final Node TERMS_MERGED = obo("IAO_0000227");
  static final Node EQUIVALENT = BuiltInTerms.owl("equivalentClass");
  static final Node COMMENT = BuiltInTerms.rdfs("comment");
  static final Node ONTOLOGY = BuiltInTerms.owl("Ontology");
  static final List<Node> LABELS = List.of(BuiltInTerms.rdfs("label"), SkosTerms.PREF_LABEL);
  static final List<Node> DEFINITIONS = List.of(obo("IAO_0000115"), SkosTerms.DEFINITION);
  static final List<Node> EXACT_SYNONYMS = List.of(inOwl("hasExactSynonym"), SkosTerms.ALT_LABEL);
  static final List<Node> SYNONYMS =
      List.of(
          inOwl("hasExactSynonym"),
          inOwl("hasNarrowSynonym"),
          inOwl("hasBroadSynonym"),
          inOwl("hasRelatedSynonym"),
          SkosTerms.ALT_LABEL,
          SkosTerms.HIDDEN_LABEL);

  /** The tags that a stanza may have once, and that OWL allows any number of times. */
  static final Set<Node> ONCE_IN_OBO =
      Set.of(
          ID,
          COMMENT,
          NAMESPACE,
          inOwl("default-namespace"),
          inOwl("created_by"),
          CREATION_DATE,
          inOwl("shorthand"),
          BuiltInTerms.DOMAIN,
          BuiltInTerms.RANGE,
          OwlTerms.INVERSE_OF);

  private static final Pattern COLLECTING =
      Pattern.compile(
          "hasDbXref|inSubset|consider|seeAlso|contributor|related|member|inScheme|\\w+Match"
              + "|topConceptOf|hasTopConcept|disjointWith|differentFrom|IAO_0000233");

  private MergeVocabulary() {}

  /** Whether a property collects values of which none takes the place of another. */
  static boolean collects(Node property) {
    return COLLECTING.matcher(property.getLocalName()).matches();
  }

  static boolean marksObsolete(Triple triple) {
    return ObsoleteTerms.isMark(triple) || SkosTerms.marksDeprecated(triple);
  }

  private static Node obo(String name) {
    return NodeFactory.createURI(OBO + name);
  }

  private static Node inOwl(String name) {
    return NodeFactory.createURI(IN_OWL + name);
  }
}
