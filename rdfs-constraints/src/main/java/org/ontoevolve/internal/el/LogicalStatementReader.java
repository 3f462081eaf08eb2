package org.ontoevolve.internal.el;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.EntityKinds;
import org.ontoevolve.internal.axiom.EntityKinds.PropertyKind;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.PropertyTrait;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.owlapi.StatementAxioms;
import org.ontoevolve.internal.statement.StatementGraph;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Reads the logical statements of one graph. It passes over an annotation by its predicate. */
final class LogicalStatementReader {
  private final StatementGraph graph;
  private final StatementFinder finder;
  private final AxiomDecoder decoder;
  private final EntityKinds kinds;
  private final StatementAxioms axioms;
  private final Map<Node, PropertyKind> propertyKinds = new HashMap<>();

  LogicalStatementReader(StatementGraph graph) {
    this.graph = graph;
    this.finder = graph.statements();
    this.decoder = new AxiomDecoder(graph.triples());
    this.kinds = new EntityKinds(graph.triples());
    this.axioms = new StatementAxioms(graph.triples());
  }

  /** A quick test that every main triple of a logical statement passes. */
  boolean mayBeLogical(Triple triple) {
    Node predicate = triple.getPredicate();
    if (OwlTerms.builtInName(predicate).isEmpty()) {
      return kindOf(predicate) != PropertyKind.ANNOTATION;
    }
    if (predicate.equals(OwlTerms.TYPE)) {
      String type = OwlTerms.builtInName(triple.getObject());
      if (type.isEmpty() || type.equals("owl:Thing") || type.equals("owl:Nothing")) {
        return true;
      }
    }
    return OwlTerms.mayStateLogicalAxiom(triple)
        && !(triple.getSubject().isBlank() && OwlTerms.buildsExpression(predicate));
  }

  /** If a triple is a logical statement's main one, passes on its axiom, or that it is no OWL. */
  void read(Triple triple, Consumer<Optional<OWLAxiom>> logical) {
    if (finder.isPart(triple)) {
      return;
    }
    OwlAxiom decoded = decoder.axiom(triple);
    if (kinds.isLogical(decoded)) {
      Optional<OWLAxiom> axiom = translate(decoded);
      if (axiom.isEmpty() || axiom.get().isLogicalAxiom()) {
        logical.accept(axiom);
      }
    }
  }

  Optional<OWLAxiom> translate(OwlAxiom axiom) {
    return axioms.axiom(new OwlStatement(Triple.ANY, axiom, List.of(), List.of()));
  }

  /**
   * The main triples whose axiom may differ from that in an earlier graph. There is no answer if a
   * property or datatype may have changed its kind, since any axiom might use it.
   */
  Optional<Set<Triple>> touchedSince(StatementGraph earlier) {
    StatementGraph.TripleChanges changes = graph.since(earlier);
    StatementFinder earlierFinder = earlier.statements();
    StatementAxioms earlierAxioms = new StatementAxioms(earlier.triples());
    Set<Triple> touched = new LinkedHashSet<>();
    for (List<Triple> triples : List.of(changes.deleted(), changes.added())) {
      for (Triple triple : triples) {
        if (mayChangeKind(triple, earlierAxioms)) {
          return Optional.empty();
        }
        touched.add(triple);
        Node subject = triple.getSubject();
        if (subject.isBlank()) {
          addUsers(subject, earlier.triples(), earlierFinder, touched);
          addUsers(subject, graph.triples(), finder, touched);
        } else if (triple.getPredicate().equals(OwlTerms.TYPE)) {
          // The types of its ends decide whether an undeclared property links or annotates.
          Stream.of(graph.triples().about(subject), graph.triples().pointingAt(subject))
              .flatMap(List::stream)
              .filter(use -> kindOf(use.getPredicate()) == PropertyKind.UNDECLARED)
              .forEach(touched::add);
        } else if (!OwlTerms.builtInName(triple.getPredicate()).isEmpty()) {
          // OWL 1 spreads the definition of a named restriction over several triples.
          graph.triples().about(subject).stream()
              .filter(other -> OwlTerms.buildsExpression(other.getPredicate()))
              .forEach(touched::add);
        }
      }
    }
    return Optional.of(touched);
  }

  private static void addUsers(
      Node blank, TripleLookup triples, StatementFinder finder, Set<Triple> users) {
    for (List<Triple> near : List.of(triples.about(blank), triples.pointingAt(blank))) {
      near.forEach(triple -> users.addAll(finder.mainTriplesOf(triple)));
    }
  }

  private boolean mayChangeKind(Triple triple, StatementAxioms earlier) {
    return switch (OwlTerms.builtInName(triple.getPredicate())) {
      case "rdf:type" -> {
        String type = OwlTerms.builtInName(triple.getObject());
        yield PropertyTrait.of(triple.getObject()).isPresent()
            ? isUndeclared(triple.getSubject())
            : triple.getSubject().isURI()
                && (type.endsWith("Property") || type.equals("rdfs:Datatype"));
      }
      case "owl:onProperty" ->
          isUndeclared(triple.getObject())
              && earlier.kindOf(triple.getObject()) != axioms.kindOf(triple.getObject());
      case "rdfs:range", "owl:propertyChainAxiom" -> isUndeclared(triple.getSubject());
      case "rdfs:subPropertyOf",
          "owl:equivalentProperty",
          "owl:propertyDisjointWith",
          "owl:inverseOf" ->
          isUndeclared(triple.getSubject()) || isUndeclared(triple.getObject());
      default -> false;
    };
  }

  private boolean isUndeclared(Node property) {
    return property.isURI() && kindOf(property) == PropertyKind.UNDECLARED;
  }

  private PropertyKind kindOf(Node property) {
    return propertyKinds.computeIfAbsent(property, kinds::ofProperty);
  }
}
