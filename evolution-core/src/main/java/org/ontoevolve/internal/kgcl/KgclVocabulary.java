package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdfs;

import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The vocabulary in which OBO ontologies say what KGCL speaks of. */
public final class KgclVocabulary {
  public static final String NAMESPACE = "http://purl.obolibrary.org/obo/";
  static final String IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";

  public static final Node LABEL = rdfs("label");
  static final Node DEPRECATED = owl("deprecated");
  public static final Node DEFINITION = NodeFactory.createURI(NAMESPACE + "IAO_0000115");
  public static final Node REPLACED_BY = NodeFactory.createURI(NAMESPACE + "IAO_0100001");
  public static final Node CONSIDER = inOwl("consider");
  public static final Node IN_SUBSET = inOwl("inSubset");
  static final Node EXACT_SYNONYM = inOwl("hasExactSynonym");

  /** The properties of synonyms by their scope. */
  public static final Map<String, Node> SYNONYMS =
      Map.of(
          "exact", EXACT_SYNONYM,
          "narrow", inOwl("hasNarrowSynonym"),
          "broad", inOwl("hasBroadSynonym"),
          "related", inOwl("hasRelatedSynonym"));

  private KgclVocabulary() {}

  public static Node inOwl(String name) {
    return NodeFactory.createURI(IN_OWL + name);
  }
}
