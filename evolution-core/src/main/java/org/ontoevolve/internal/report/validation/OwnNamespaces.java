package org.ontoevolve.internal.report.validation;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;

/** Tells the terms that a file is there to define from those that it borrows. */
final class OwnNamespaces {
  /** A file that repeats a few declarations of a well-known vocabulary is not that vocabulary. */
  private static final int MAX_REPEATED = 20;

  private static final String OBO = "http://purl.obolibrary.org/obo/";
  private static final Pattern WELL_KNOWN =
      Pattern.compile(
          "https?://(www\\.w3\\.org/|schema\\.org/|xmlns\\.com/|creativecommons\\.org/ns#"
              + "|purl\\.org/(dc|vocab|pav|ontology/bibo|goodrelations|linked-data)/"
              + "|rdfs\\.org/(ns/void|sioc/)|usefulinc\\.com/ns/doap#|qudt\\.org/schema/"
              + "|www\\.opengis\\.net/ont/|www\\.geneontology\\.org/formats/oboInOwl#"
              + "|purl\\.obolibrary\\.org/obo/(IAO|BFO|RO|OMO)_|www\\.cidoc-crm\\.org/)");

  private final Set<String> namespaces = new HashSet<>();

  /**
   * The namespace with the most defined terms, and each that is named after one of the ontologies.
   */
  OwnNamespaces(Collection<Node> defined, List<Node> ontologies) {
    Map<String, Integer> sizes = new HashMap<>();
    defined.forEach(term -> sizes.merge(namespace(term), 1, Integer::sum));
    for (String namespace : sizes.keySet()) {
      if (ontologies.stream().anyMatch(ontology -> isNamedAfter(namespace, ontology.getURI()))) {
        namespaces.add(namespace);
      }
    }
    sizes
        .entrySet()
        .removeIf(size -> isWellKnown(size.getKey()) && size.getValue() <= MAX_REPEATED);
    int most = sizes.values().stream().max(Integer::compare).orElse(0);
    sizes.values().removeIf(size -> size < most);
    namespaces.addAll(sizes.keySet());
  }

  boolean contains(Node term) {
    return term.isURI() && namespaces.contains(namespace(term));
  }

  /** Whether an IRI belongs to a vocabulary that files use without declaring its terms. */
  static boolean isWellKnown(String iri) {
    return WELL_KNOWN.matcher(iri).lookingAt();
  }

  /** The ontology {@code obo/go.owl} has the namespace {@code obo/GO_}. */
  private static boolean isNamedAfter(String namespace, String ontology) {
    return stem(namespace).equalsIgnoreCase(stem(ontology));
  }

  private static String stem(String iri) {
    return iri.replaceFirst("(\\.(owl|obo|ttl|rdf))?[#/_:]?$", "");
  }

  private static String namespace(Node term) {
    String iri = term.getURI();
    int end = Math.max(iri.lastIndexOf(':'), Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')));
    if (iri.startsWith(OBO) && end == OBO.length() - 1) {
      end = Math.max(end, iri.lastIndexOf('_'));
    }
    return iri.substring(0, end + 1);
  }
}
