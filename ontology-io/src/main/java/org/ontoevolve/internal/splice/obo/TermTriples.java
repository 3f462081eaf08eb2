package org.ontoevolve.internal.splice.obo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;

/** Collects the triples that stanzas are written from, out of a document of any size. */
final class TermTriples {
  private final TripleLookup lookup;
  private final Set<Node> seen = new HashSet<>();
  final Set<Triple> triples = new LinkedHashSet<>();

  TermTriples(TripleLookup lookup) {
    this.lookup = lookup;
  }

  /** The terms in whose stanzas the triples around a blank node may be said. */
  static Stream<Node> owners(Set<Triple> structure) {
    boolean general = isGeneral(structure);
    return structure.stream()
        .map(
            triple ->
                isSource(triple) || (general && triple.predicateMatches(RDF.Nodes.first))
                    ? triple.getObject()
                    : triple.getSubject())
        .filter(Node::isURI);
  }

  private static boolean isSource(Triple triple) {
    return triple.predicateMatches(OWL2.annotatedSource.asNode());
  }

  private static boolean isGeneral(Set<Triple> structure) {
    return structure.stream()
        .noneMatch(
            triple ->
                triple.getSubject().isURI() || (isSource(triple) && triple.getObject().isURI()));
  }

  /** Adds all about a term, with its expressions, annotations and general axioms. */
  void addTerm(Node term) {
    for (Triple triple : lookup.about(term)) {
      triples.add(triple);
      addStructure(triple.getObject());
    }
    for (Triple triple : lookup.pointingAt(term)) {
      if (isSource(triple)
          || (triple.predicateMatches(RDF.Nodes.first)
              && isGeneral(structure(triple.getSubject(), new HashSet<>())))) {
        addStructure(triple.getSubject());
      }
    }
  }

  /** Adds the triples that blank nodes join to a blank node, and returns those not seen before. */
  Set<Triple> addStructure(Node node) {
    Set<Triple> structure = structure(node, seen);
    triples.addAll(structure);
    return structure;
  }

  private Set<Triple> structure(Node start, Set<Node> visited) {
    Set<Triple> structure = new LinkedHashSet<>();
    Deque<Node> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      Node node = open.poll();
      if (node.isBlank() && visited.add(node)) {
        for (List<Triple> side : List.of(lookup.about(node), lookup.pointingAt(node))) {
          for (Triple triple : side) {
            structure.add(triple);
            open.add(triple.getSubject());
            open.add(triple.getObject());
          }
        }
      }
    }
    return structure;
  }

  /** Some triples, and the declarations of the terms that they mention. */
  static Document declared(Set<Triple> triples, TripleLookup lookup) {
    Stream<Triple> declarations =
        triples.stream()
            .flatMap(t -> Stream.of(t.getSubject(), t.getPredicate(), t.getObject()))
            .filter(Node::isURI)
            .distinct()
            .flatMap(term -> lookup.about(term).stream())
            .filter(TermTriples::isDeclaration);
    return Document.of(
        Stream.concat(triples.stream(), declarations)
            .map(triple -> Quad.create(Quad.defaultGraphIRI, triple))
            .toList(),
        Map.of());
  }

  static boolean isDeclaration(Triple triple) {
    return triple.getSubject().isURI()
        && triple.predicateMatches(RDF.Nodes.type)
        && Stream.of(
                OWL2.Class,
                OWL2.ObjectProperty,
                OWL2.AnnotationProperty,
                OWL2.DatatypeProperty,
                OWL2.NamedIndividual)
            .anyMatch(type -> type.asNode().equals(triple.getObject()));
  }
}
