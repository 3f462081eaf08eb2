package org.ontoevolve.internal.merge;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.IdentifierSpellings;
import org.ontoevolve.internal.rdf.Prefixes;

/** One of the three documents, with what it says of its terms. */
final class MergeInput {
  private static final Pattern NAMING = Pattern.compile("name|title");

  private final Document document;
  private final TripleLookup triples;
  private final IdentifierSpellings spellings;
  private final boolean hasNamedGraphs;
  private final Map<Node, TripleLookup> graphs = new HashMap<>();

  MergeInput(Document document) {
    this.document = document;
    this.triples = TripleLookup.of(document);
    this.spellings = new IdentifierSpellings(Prefixes.of(document));
    this.hasNamedGraphs = document.hasNamedGraphs();
  }

  Document document() {
    return document;
  }

  IdentifierSpellings spellings() {
    return spellings;
  }

  /** The triples of all graphs. */
  TripleLookup triples() {
    return triples;
  }

  TripleLookup graph(Node name) {
    if (!hasNamedGraphs) {
      return Quad.isDefaultGraph(name) ? triples : TripleLookup.of(List.of());
    }
    if (graphs.isEmpty()) {
      quads()
          .collect(
              Collectors.groupingBy(
                  Quad::getGraph, Collectors.mapping(Quad::asTriple, Collectors.toList())))
          .forEach((graph, its) -> graphs.put(graph, TripleLookup.of(its)));
    }
    return graphs.computeIfAbsent(name, absent -> TripleLookup.of(List.of()));
  }

  Stream<Quad> quads() {
    return IntStream.range(0, document.size()).mapToObj(document::quad);
  }

  boolean holds(Quad quad) {
    return graph(quad.getGraph()).contains(quad.asTriple());
  }

  boolean mentions(Node term) {
    return document.mentions(term);
  }

  boolean has(Node term, Node property) {
    return !triples.objects(term, property).isEmpty();
  }

  /** Whether a node is data without a name, and no part of an expression, a list or an axiom. */
  boolean isBlankIndividual(Node node) {
    return node.isBlank() && !new BlankStructures(triples).isStructure(node);
  }

  /** The term that a value is, or whose identifier it spells. */
  Optional<Node> termNamedBy(Node value) {
    if (!value.isLiteral()) {
      return Optional.of(value).filter(Node::isURI);
    }
    return Optional.of(value.getLiteralLexicalForm().strip())
        .filter(text -> text.chars().noneMatch(Character::isWhitespace))
        .map(spellings::iri)
        .filter(iri -> iri.contains(":"))
        .map(NodeFactory::createURI);
  }

  List<Node> texts(Node term, List<Node> properties) {
    return properties.stream()
        .flatMap(property -> triples.objects(term, property).stream())
        .filter(Node::isLiteral)
        .toList();
  }

  /** A term's labels, or else the names and titles that data has in their place. */
  List<Node> labels(Node term) {
    List<Node> labels = texts(term, MergeVocabulary.LABELS);
    return !labels.isEmpty()
        ? labels
        : triples.about(term).stream()
            .filter(triple -> NAMING.matcher(triple.getPredicate().getLocalName()).matches())
            .map(Triple::getObject)
            .filter(Node::isLiteral)
            .toList();
  }

  /** The label to show, in English if there is a choice; empty if there is none. */
  String label(Node term) {
    return labels(term).stream()
        .min(Comparator.comparing(label -> !label.getLiteralLanguage().matches("(en(-.*)?)?")))
        .map(Node::getLiteralLexicalForm)
        .orElse("");
  }

  boolean isObsolete(Node term) {
    return triples.about(term).stream().anyMatch(MergeVocabulary::marksObsolete);
  }

  /** The terms that have a term's identifier as an alternative one. */
  List<Node> mergedInto(Node term) {
    Node id = NodeFactory.createLiteralString(spellings.curie(term.getURI()));
    return triples.subjects(MergeVocabulary.ALTERNATIVE_ID, id).stream()
        .filter(owner -> !owner.equals(term))
        .toList();
  }

  Set<Node> replacements(Node term) {
    return Stream.concat(
            triples.about(term).stream()
                .filter(triple -> SkosTerms.namesReplacement(triple.getPredicate()))
                .flatMap(triple -> termNamedBy(triple.getObject()).stream()),
            mergedInto(term).stream())
        .collect(Collectors.toSet());
  }
}
