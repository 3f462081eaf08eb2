package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.NodeOrder;

/** The statements of others that mention a retired term: they go, or lead to its replacement. */
record TermUses(
    KgclWorkspace workspace, AxiomEditor axioms, EdgeStatements edges, MergedIdentifiers merged) {
  static final Node DISJOINT_WITH = owl("disjointWith");
  static final Node EQUIVALENT_CLASS = owl("equivalentClass");
  private static final Node PART_OF =
      NodeFactory.createURI(KgclVocabulary.NAMESPACE + "BFO_0000050");

  /** Deletes them. A disjointness with the term is its own, whichever side it is written on. */
  void delete(Node term) {
    List<Triple> uses = references(term).stream().filter(use -> !merged.isMerge(use)).toList();
    StatementFinder finder = finder();
    uses.stream()
        .filter(use -> !use.getPredicate().equals(DISJOINT_WITH) || use.getSubject().isBlank())
        .flatMap(use -> finder.mainTriplesOf(use).stream())
        .forEach(main -> workspace.retirements().lost(main, term));
    uses.forEach(axioms::deleteEnclosing);
  }

  /** Leads them to the replacement, unless they would tie it to itself or say a thing twice. */
  void redirect(Node term, Node next) {
    references(term).forEach(reference -> dropIfRedundant(reference, next));
    StatementFinder finder = finder();
    for (Triple main :
        references(term).stream()
            .flatMap(use -> finder.mainTriplesOf(use).stream())
            .distinct()
            .toList()) {
      if (main.getSubject().equals(next) && main.getPredicate().equals(EQUIVALENT_CLASS)) {
        workspace.retirements().lost(main, term);
        axioms.delete(main);
      } else if (main.getObject().equals(owl("AllDisjointClasses"))) {
        leaveDisjointClasses(main.getSubject(), term, next);
      }
    }
    references(term).forEach(reference -> axioms.swap(reference, next));
    for (Triple use : workspace.find(Node.ANY, term, Node.ANY)) {
      axioms.replace(use, Triple.create(use.getSubject(), next, use.getObject()));
    }
    for (Node pointer : List.of(KgclVocabulary.REPLACED_BY, KgclVocabulary.CONSIDER)) {
      for (Triple use : workspace.find(Node.ANY, pointer, merged.identifier(term))) {
        axioms.replace(use, Triple.create(use.getSubject(), pointer, merged.identifier(next)));
      }
    }
    merged.move(term, next);
  }

  /** Deletes an edge that the replacement would turn into a loop, or into a restriction's twin. */
  private void dropIfRedundant(Triple reference, Node next) {
    Node subject = reference.getSubject();
    Optional<AxiomEditor.Restriction> some = axioms.restriction(subject);
    if (subject.equals(next)) {
      axioms.delete(reference);
    } else if (some.isPresent() && reference.getPredicate().equals(AxiomEditor.SOME_VALUES_FROM)) {
      workspace.find(Node.ANY, BuiltInTerms.SUB_CLASS_OF, subject).stream()
          .filter(
              edge ->
                  edge.getSubject().equals(next)
                      || !edges.between(edge.getSubject(), some.get().property(), next).isEmpty())
          .forEach(axioms::delete);
    }
  }

  /** A class that stood twice among disjoint ones would be empty, so only the others stay so. */
  private void leaveDisjointClasses(Node axiom, Node term, Node next) {
    List<Node> members =
        finder()
            .statement(Triple.create(axiom, BuiltInTerms.TYPE, owl("AllDisjointClasses")))
            .triples()
            .stream()
            .filter(part -> part.getPredicate().equals(OwlTerms.FIRST))
            .map(Triple::getObject)
            .toList();
    if (members.contains(next) && members.stream().allMatch(Node::isURI)) {
      axioms.deleteEnclosing(workspace.find(axiom, OwlTerms.MEMBERS, Node.ANY).get(0));
      workspace.find(axiom, Node.ANY, Node.ANY).forEach(axioms::delete);
      List<Node> rest = members.stream().filter(member -> !member.equals(term)).toList();
      for (int at = 0; at < rest.size(); at++) {
        for (Node later : rest.subList(at + 1, rest.size())) {
          workspace.add(rest.get(at), DISJOINT_WITH, later);
        }
      }
    }
  }

  /** The is_a and part_of edges to a term from those that lie above another. */
  List<EdgeStatements.Edge> edgesFromAbove(Node lower, Node term) {
    return above(lower, term, true).stream()
        .sorted(NodeOrder.INSTANCE)
        .flatMap(upper -> upwardEdges(upper, true))
        .filter(edge -> edge.object().equals(term))
        .toList();
  }

  /** The terms above one by is_a, and perhaps part_of, on ways that do not pass an avoided term. */
  Set<Node> above(Node lower, Node avoided, boolean withParts) {
    Set<Node> above = new HashSet<>();
    for (Deque<Node> pending = new ArrayDeque<>(List.of(lower)); !pending.isEmpty(); ) {
      upwardEdges(pending.pop(), withParts)
          .map(EdgeStatements.Edge::object)
          .filter(upper -> !upper.equals(avoided) && above.add(upper))
          .forEach(pending::add);
    }
    return above;
  }

  private Stream<EdgeStatements.Edge> upwardEdges(Node term, boolean withParts) {
    return workspace.find(term, Node.ANY, Node.ANY).stream()
        .flatMap(triple -> edge(triple).stream())
        .filter(edge -> isParent(edge) || (withParts && isPart(edge)));
  }

  /** The edge that a triple writes, if it is one between named classes or named properties. */
  Optional<EdgeStatements.Edge> edge(Triple triple) {
    Node predicate = triple.getPredicate();
    if (!predicate.equals(BuiltInTerms.SUB_CLASS_OF)
        && !predicate.equals(BuiltInTerms.SUB_PROPERTY_OF)) {
      return Optional.empty();
    }
    return axioms
        .restriction(triple.getObject())
        .map(some -> new EdgeStatements.Edge(some.property(), some.filler(), triple))
        .or(() -> Optional.of(new EdgeStatements.Edge(predicate, triple.getObject(), triple)))
        .filter(edge -> edge.object().isURI() && edge.predicate().isURI());
  }

  static boolean isParent(EdgeStatements.Edge edge) {
    return edge.triple().getObject().isURI();
  }

  static boolean isPart(EdgeStatements.Edge edge) {
    return edge.predicate().equals(PART_OF) || edge.predicate().getURI().endsWith("#part_of");
  }

  /** Whether the statement with this main triple mentions a term after its subject. */
  boolean mentions(Triple main, Node term) {
    return finder().statement(main).triples().stream()
        .anyMatch(
            part ->
                part.getObject().equals(term) && !part.getPredicate().equals(AxiomEditor.SOURCE));
  }

  private StatementFinder finder() {
    return new StatementFinder(TripleLookup.matching(workspace::find));
  }

  /** The triples that point at a term, other than those of the axioms on its own annotations. */
  private List<Triple> references(Node term) {
    return workspace.find(Node.ANY, Node.ANY, term).stream()
        .filter(triple -> !triple.getPredicate().equals(AxiomEditor.SOURCE))
        .toList();
  }
}
