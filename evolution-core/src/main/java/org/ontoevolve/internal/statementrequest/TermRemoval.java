package org.ontoevolve.internal.statementrequest;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.AnnotationFinder;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.statement.StatementGraph;

/**
 * Sorts the statements that mention deleted terms. A term's own go as part of the request, and it
 * leaves a list of disjoint or different things. Any other is another term's loss.
 */
final class TermRemoval {
  private final StatementGraph graph;
  private final StatementFinder finder;
  private final Set<Node> terms;
  final Set<Triple> deleted = new LinkedHashSet<>();
  final Set<Triple> added = new LinkedHashSet<>();

  /** The main triples of other terms' statements, each with the term that takes it along. */
  final Map<Triple, Node> losses = new LinkedHashMap<>();

  TermRemoval(StatementGraph graph, Set<Node> terms) {
    this.graph = graph;
    this.finder = graph.statements();
    this.terms = terms;
  }

  /** Sorts the statements of a triple that mentions a term. */
  void take(Node term, Triple mention) {
    AnnotationFinder annotations = new AnnotationFinder(graph.triples());
    if (annotations.isAnnotationNode(mention.getSubject())
        && !OwlTerms.identifiesAnnotated(mention.getPredicate())) {
      deleted.add(mention);
      return;
    }
    for (OwlStatement statement : finder.statementsOf(mention)) {
      Triple main = statement.main();
      if (isOwn(statement) || finder.isPart(main)) {
        deleted.add(main);
      } else if (OwlTerms.isAxiomType(main.getObject()) && isMember(term, statement)) {
        shorten(main);
      } else {
        losses.putIfAbsent(main, term);
      }
    }
  }

  /** An axiom that reads the same from either side is as much the object's as the subject's. */
  private boolean isOwn(OwlStatement statement) {
    OwlAxiom axiom = statement.axiom();
    boolean symmetric =
        axiom instanceof OwlAxiom.DisjointClasses
            || axiom instanceof OwlAxiom.EquivalentClasses
            || axiom instanceof OwlAxiom.DisjointProperties
            || axiom instanceof OwlAxiom.EquivalentProperties
            || axiom instanceof OwlAxiom.InverseProperties
            || axiom instanceof OwlAxiom.SameIndividual
            || axiom instanceof OwlAxiom.DifferentIndividuals
            || statement.main().getPredicate().equals(SkosTerms.RELATED);
    return terms.contains(SkosTerms.owner(statement.main()))
        || (symmetric && terms.contains(statement.main().getObject()));
  }

  private boolean isMember(Node term, OwlStatement statement) {
    return pointer(statement.main())
        .flatMap(pointer -> graph.triples().list(pointer.getObject()))
        .filter(members -> members.contains(term))
        .isPresent();
  }

  private Optional<Triple> pointer(Triple main) {
    return graph.triples().about(main.getSubject()).stream()
        .filter(
            triple ->
                triple.getPredicate().equals(OwlTerms.MEMBERS)
                    || triple.getPredicate().equals(OwlTerms.owl("distinctMembers")))
        .findFirst();
  }

  /** Points past the cells of the deleted members. The axiom goes if fewer than two are left. */
  private void shorten(Triple main) {
    TripleLookup triples = graph.triples();
    Triple pointer = pointer(main).orElseThrow();
    List<Node> members = triples.list(pointer.getObject()).orElseThrow();
    if (members.stream().filter(member -> !terms.contains(member)).count() < 2) {
      deleted.add(main);
      return;
    }
    Node cell = pointer.getObject();
    for (Node member : members) {
      Node next = triples.object(cell, OwlTerms.REST).orElseThrow();
      if (!terms.contains(member)) {
        repoint(pointer, cell);
        pointer = Triple.create(cell, OwlTerms.REST, next);
      }
      cell = next;
    }
    repoint(pointer, OwlTerms.NIL);
  }

  private void repoint(Triple pointer, Node target) {
    if (!pointer.getObject().equals(target)) {
      deleted.add(pointer);
      added.add(Triple.create(pointer.getSubject(), pointer.getPredicate(), target));
    }
  }
}
