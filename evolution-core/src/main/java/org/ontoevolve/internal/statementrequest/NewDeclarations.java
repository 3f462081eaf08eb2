package org.ontoevolve.internal.statementrequest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.EntityKinds;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.kb.WrittenQuads;
import org.ontoevolve.internal.rdf.ImportGraphs;
import org.ontoevolve.internal.statement.StatementGraph;

/** Declares the terms that a change brings in, where the file declares others of their kind. */
final class NewDeclarations {
  private static final int SAMPLE = 200;
  private static final Node OWL_CLASS = OwlTerms.owl("Class");
  private static final List<Node> CLASS = List.of(OWL_CLASS, BuiltInTerms.rdfs("Class"));
  private static final List<Node> INDIVIDUAL = List.of(OwlTerms.owl("NamedIndividual"));
  private static final Node PLAIN_PROPERTY = BuiltInTerms.rdf("Property");

  private final Kb kb;
  private final TripleLookup after;
  private final EntityKinds kinds;
  private final Set<Triple> added;
  private final Map<Node, List<Node>> types = new LinkedHashMap<>();

  private NewDeclarations(Kb kb, StatementGraph after, Set<Triple> added) {
    this.kb = kb;
    this.after = after.triples();
    this.kinds = new EntityKinds(this.after);
    this.added = added;
  }

  /** The declarations that are missing from a graph, to which some triples have been added. */
  static List<Triple> of(Kb before, StatementGraph after, Set<Triple> added) {
    NewDeclarations finder = new NewDeclarations(before, after, added);
    added.forEach(finder::read);
    List<Triple> declarations = new ArrayList<>();
    finder.types.forEach(
        (term, types) ->
            finder
                .habitualType(term, types)
                .ifPresent(type -> declarations.add(Triple.create(term, OwlTerms.TYPE, type))));
    return declarations;
  }

  private void read(Triple triple) {
    Node subject = triple.getSubject();
    Node object = triple.getObject();
    switch (OwlTerms.builtInName(triple.getPredicate())) {
      case "rdfs:subClassOf", "owl:equivalentClass", "owl:disjointWith" -> {
        noteClass(subject);
        noteClass(object);
      }
      case "owl:someValuesFrom", "owl:allValuesFrom", "owl:onClass", "owl:complementOf" ->
          noteClass(object);
      case "owl:intersectionOf", "owl:unionOf" ->
          after.list(object).orElse(List.of()).forEach(this::noteClass);
      case "rdfs:domain", "rdfs:range" -> {
        noteProperty(subject);
        noteClass(object);
      }
      case "rdfs:subPropertyOf", "owl:inverseOf" -> {
        noteProperty(subject);
        noteProperty(object);
      }
      case "owl:onProperty" -> noteProperty(object);
      case "rdf:type" -> {
        if (!BuiltInTerms.isBuiltIn(object)) {
          note(subject, INDIVIDUAL);
          noteClass(object);
        }
      }
      default -> {}
    }
  }

  private void noteClass(Node term) {
    if (!kinds.isDatatype(term)) {
      note(term, CLASS);
    }
  }

  private void noteProperty(Node term) {
    String type =
        switch (kinds.ofProperty(term)) {
          case DATA -> "DatatypeProperty";
          case ANNOTATION -> "AnnotationProperty";
          default -> "ObjectProperty";
        };
    note(term, List.of(OwlTerms.owl(type), PLAIN_PROPERTY));
  }

  private void note(Node term, List<Node> candidates) {
    if (term.isURI()
        && !BuiltInTerms.isBuiltIn(term)
        && !kb.quads().mentions(term)
        && !isDeclared(term)) {
      types.putIfAbsent(term, candidates);
    }
  }

  private boolean isDeclared(Node term) {
    return after.objects(term, OwlTerms.TYPE).stream().anyMatch(BuiltInTerms::isBuiltIn);
  }

  private Optional<Node> habitualType(Node term, List<Node> candidates) {
    boolean described = added.stream().anyMatch(triple -> triple.getSubject().equals(term));
    return candidates.stream()
        .filter(type -> ownTriples(type).anyMatch(triple -> triple.getObject().equals(type)))
        .findFirst()
        .filter(type -> described || declaresWhatItRefersTo());
  }

  /** An OBO file, for one, refers to the terms of other ontologies without a stanza for them. */
  private boolean declaresWhatItRefersTo() {
    return Stream.of(OwlTerms.SOME_VALUES_FROM, BuiltInTerms.SUB_CLASS_OF)
        .flatMap(predicate -> ownTriples(predicate).limit(SAMPLE))
        .map(Triple::getObject)
        .filter(term -> term.isURI() && !BuiltInTerms.isBuiltIn(term))
        .allMatch(this::isDeclared);
  }

  private Stream<Triple> ownTriples(Node using) {
    WrittenQuads quads = kb.quads();
    return quads
        .using(quads.terms().find(using))
        .mapToObj(quads::quad)
        .filter(quad -> !ImportGraphs.isImport(quad.getGraph()))
        .map(Quad::asTriple);
  }
}
