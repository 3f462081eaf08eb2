package org.ontoevolve.testing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.inplace.DocumentDifference;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;

/** Seeded changes of the kinds that an editor makes, for any ontology or vocabulary. */
public final class RandomChanges {
  private static final String OBO = "http://purl.obolibrary.org/obo/";
  private static final String OBO_IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";
  private static final Node TYPE = RDF.Nodes.type;
  private static final Node PARENT = RDFS.Nodes.subClassOf;
  private static final Node LABEL = RDFS.Nodes.label;
  private static final Node ID = NodeFactory.createURI(OBO_IN_OWL + "id");
  private static final Node NAMESPACE = NodeFactory.createURI(OBO_IN_OWL + "hasOBONamespace");
  private static final Node XREF = NodeFactory.createURI(OBO_IN_OWL + "hasDbXref");
  private static final Node SYNONYM = NodeFactory.createURI(OBO_IN_OWL + "hasExactSynonym");
  private static final Node DEFINITION = NodeFactory.createURI(OBO + "IAO_0000115");
  private static final List<String> WORDS =
      List.of(
          "leaf",
          "the \"stem\"",
          "a < b & c",
          "größe 𝛼",
          "x ! y # z",
          "back\\slash",
          "it's; (so).",
          "{a} [b]");

  private final Random random;
  private final Syntax syntax;
  private final Set<Triple> deleted = new LinkedHashSet<>();
  private final Set<Triple> added = new LinkedHashSet<>();
  private Document document = Document.of(List.of(), Map.of());
  private TripleLookup triples = TripleLookup.of(List.of());
  private List<Node> classes = List.of();
  private int serial;

  public RandomChanges(long seed, Syntax syntax) {
    random = new Random(seed);
    this.syntax = syntax;
  }

  /** A change to the document that the last one led to. It may be the inverse of that one. */
  public Patch next(Document current) {
    Document previous = document;
    document = current;
    if (previous.size() > 0 && random.nextInt(8) == 0) {
      return DocumentDifference.between(current, previous);
    }
    triples = TripleLookup.of(current);
    classes = named(OWL2.Class.asNode(), RDFS.Nodes.Class);
    for (int attempt = 0; attempt < 1000 && !classes.isEmpty(); attempt++) {
      Node term = pick(classes);
      deleted.clear();
      added.clear();
      change(term);
      Patch patch = patch(term);
      if (!patch.equals(Patch.EMPTY)) {
        return patch;
      }
    }
    throw new IllegalArgumentException("The document has no classes to change");
  }

  private void change(Node term) {
    switch (random.nextInt(10)) {
      case 0, 1 -> move(term);
      case 2 -> addTerm(term);
      case 3 -> deleteTerm(term);
      case 4 -> relabel(term);
      case 5 -> addAnnotated(term, SYNONYM);
      case 6 -> {
        delete(with(term, DEFINITION));
        addAnnotated(term, DEFINITION);
      }
      case 7 -> addRestriction(term);
      case 8 -> changeAnnotation(term);
      default ->
          delete(
              oneOf(
                  with(term, PARENT).stream().filter(link -> link.getObject().isBlank()).toList()));
    }
  }

  private void move(Node term) {
    Node parent = pick(classes);
    if (!parent.equals(term) && !triples.objects(term, PARENT).contains(parent)) {
      delete(oneOf(with(term, PARENT).stream().filter(link -> link.getObject().isURI()).toList()));
      add(term, PARENT, parent);
    }
  }

  private void addTerm(Node parent) {
    String stem = parent.getURI().replaceFirst("\\d{1,3}$", "");
    String iri = stem + (100 + random.nextInt(900));
    Node term = NodeFactory.createURI(iri);
    if (document.mentions(term)) {
      return;
    }
    boolean owl = triples.objects(parent, TYPE).contains(OWL2.Class.asNode());
    add(term, TYPE, owl ? OWL2.Class.asNode() : RDFS.Nodes.Class);
    add(term, PARENT, parent);
    add(term, LABEL, textLike(parent));
    triples.object(parent, NAMESPACE).ifPresent(namespace -> add(term, NAMESPACE, namespace));
    triples
        .object(parent, ID)
        .map(
            id ->
                id.getLiteralLexicalForm().replaceFirst("\\d{1,3}$", "")
                    + iri.substring(stem.length()))
        .ifPresent(id -> add(term, ID, NodeFactory.createLiteralString(id)));
  }

  private void deleteTerm(Node term) {
    if (classes.size() > 3) {
      delete(
          Stream.concat(triples.about(term).stream(), triples.pointingAt(term).stream()).toList());
    }
  }

  private void relabel(Node term) {
    delete(oneOf(with(term, LABEL)));
    add(term, LABEL, textLike(term));
  }

  private void addAnnotated(Node term, Node property) {
    Node value = textLike(term);
    Node axiom = blank();
    add(term, property, value);
    add(axiom, TYPE, OWL2.Axiom.asNode());
    add(axiom, OWL2.annotatedSource.asNode(), term);
    add(axiom, OWL2.annotatedProperty.asNode(), property);
    add(axiom, OWL2.annotatedTarget.asNode(), value);
    add(axiom, XREF, reference());
    if (syntax != Syntax.OBO) {
      add(property, TYPE, OWL2.AnnotationProperty.asNode());
      add(XREF, TYPE, OWL2.AnnotationProperty.asNode());
    }
  }

  private void changeAnnotation(Node term) {
    List<Node> axioms = triples.subjects(OWL2.annotatedSource.asNode(), term);
    for (Node axiom : oneOf(axioms.stream().filter(one -> !with(one, XREF).isEmpty()).toList())) {
      if (random.nextBoolean()) {
        oneOf(with(axiom, XREF)).stream()
            .filter(old -> triples.subjects(OWL2.annotatedSource.asNode(), axiom).isEmpty())
            .forEach(deleted::add);
      }
      add(axiom, XREF, reference());
    }
  }

  private void addRestriction(Node term) {
    Node filler = pick(classes);
    for (Node property : oneOf(named(OWL2.ObjectProperty.asNode()))) {
      boolean stated =
          triples.objects(term, PARENT).stream()
              .anyMatch(old -> triples.objects(old, OWL2.someValuesFrom.asNode()).contains(filler));
      if (!stated) {
        Node restriction = blank();
        add(term, PARENT, restriction);
        add(restriction, TYPE, OWL2.Restriction.asNode());
        add(restriction, OWL2.onProperty.asNode(), property);
        add(restriction, OWL2.someValuesFrom.asNode(), filler);
      }
    }
  }

  private void delete(List<Triple> some) {
    StatementFinder finder = new StatementFinder(triples);
    deleted.addAll(finder.triplesOnlyOf(finder.statementsOf(some)));
  }

  private void add(Node subject, Node predicate, Node object) {
    if (!triples.objects(subject, predicate).contains(object)) {
      added.add(Triple.create(subject, predicate, object));
    }
  }

  private Patch patch(Node term) {
    Node graph = DocumentDifference.about(document, term).findFirst().orElseThrow().getGraph();
    return new Patch(
        deleted.stream()
            .flatMap(
                triple ->
                    DocumentDifference.about(document, triple.getSubject())
                        .filter(quad -> quad.asTriple().equals(triple)))
            .toList(),
        added.stream().map(triple -> Quad.create(graph, triple)).toList());
  }

  /** The named terms of some types. In OBO, only those that have a stanza. */
  private List<Node> named(Node... types) {
    return Stream.of(types)
        .flatMap(type -> triples.subjects(TYPE, type).stream())
        .filter(term -> term.isURI() && !term.getURI().startsWith(OWL2.NS))
        .filter(term -> syntax != Syntax.OBO || triples.object(term, ID).isPresent())
        .distinct()
        .toList();
  }

  private List<Triple> with(Node subject, Node predicate) {
    return triples.about(subject).stream()
        .filter(triple -> triple.getPredicate().equals(predicate))
        .toList();
  }

  private Node textLike(Node term) {
    String text = pick(WORDS) + " " + pick(WORDS) + " " + random.nextInt(1_000_000);
    String language =
        triples
            .object(term, LABEL)
            .filter(Node::isLiteral)
            .map(Node::getLiteralLanguage)
            .orElse("");
    return language.isEmpty()
        ? NodeFactory.createLiteralString(text)
        : NodeFactory.createLiteralLang(text, language);
  }

  private Node reference() {
    return NodeFactory.createLiteralString("PMID:" + random.nextInt(10_000_000));
  }

  private Node blank() {
    return NodeFactory.createBlankNode("new" + serial++);
  }

  private <T> List<T> oneOf(List<T> some) {
    return some.isEmpty() ? some : List.of(pick(some));
  }

  private <T> T pick(List<T> some) {
    return some.get(random.nextInt(some.size()));
  }
}
