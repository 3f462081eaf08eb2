package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** Merges one term into another, which gains its place in the hierarchy and what is said of it. */
record TermMerger(
    KgclWorkspace workspace,
    AxiomEditor axioms,
    KgclNames kgclNames,
    EdgeStatements edges,
    ObsoletionMarker marker,
    TermUses uses,
    MergedAnnotations annotations) {

  void merge(KgclWord name, KgclWord survivor) {
    Node term = marker.liveTerm(name);
    kgclNames.ownTerm(survivor);
    Node next = marker.successor(name, survivor);
    if (!kind(term).equals(kind(next))) {
      throw new KgclFault(
          "%s is %s and %s is %s, so they cannot be merged"
              .formatted(kgclNames.name(term), kind(term), kgclNames.name(next), kind(next)));
    }
    boolean asAlternativeId =
        marker.habits().mergesByAlternativeId()
            && (workspace.isClass(term)
                || workspace.has(term, BuiltInTerms.TYPE, owl("ObjectProperty")));
    Node identifier = marker.merged().identifier(term);
    liftTermsBetween(next, term);
    handOverAxioms(term, next);
    annotations.handOver(term, next, asAlternativeId);
    uses.redirect(term, next);
    if (asAlternativeId) {
      marker.deprecate(term);
      annotations.add(next, MergedIdentifiers.ALTERNATIVE_ID, identifier);
      annotations.add(term, KgclVocabulary.REPLACED_BY, next);
    } else {
      marker.retire(term);
      marker.point(term, KgclVocabulary.REPLACED_BY, next);
    }
    if (asAlternativeId || marker.habits().givesMergeAsReason()) {
      annotations.add(term, MergedIdentifiers.REASON, MergedIdentifiers.TERMS_MERGED);
    }
  }

  private String kind(Node term) {
    if (workspace.isClass(term)) {
      return "a class";
    }
    if (workspace.isAnnotationProperty(term)) {
      return "an annotation property";
    }
    if (workspace.has(term, BuiltInTerms.TYPE, owl("DatatypeProperty"))) {
      return "a data property";
    }
    return workspace.isProperty(term) ? "a relation" : "an individual";
  }

  /** A term between the two cannot move below the lower one, so it moves up instead. */
  private void liftTermsBetween(Node lower, Node term) {
    for (EdgeStatements.Edge edge : uses.edgesFromAbove(lower, term)) {
      if (TermUses.isParent(edge)) {
        for (Node parent : workspace.objects(term, edge.predicate())) {
          if (parent.isURI()) {
            Node child = edge.triple().getSubject();
            workspace.add(Triple.create(child, edge.predicate(), parent), edge.triple());
          }
        }
      } else {
        workspace.retirements().lost(edge.triple(), term);
      }
      axioms.delete(edge.triple());
    }
  }

  /** An ancestor takes none, since what set the merged term apart is false of its siblings. */
  private void handOverAxioms(Node term, Node next) {
    boolean intoAncestor = uses.above(term, term, false).contains(next);
    Set<Node> ancestors = uses.above(next, term, false);
    for (Triple axiom : workspace.find(term, Node.ANY, Node.ANY)) {
      if (!ObsoletionMarker.LOGICAL.contains(axiom.getPredicate())) {
        continue;
      }
      if (!intoAncestor && suits(axiom, next, ancestors)) {
        annotations.move(axiom, Triple.create(next, axiom.getPredicate(), axiom.getObject()));
      } else {
        axioms.delete(axiom);
      }
    }
  }

  /**
   * Whether the surviving term takes an axiom of the merged one. It takes none that names either of
   * them, says what it has already, leads to a term below it, or is a second logical definition.
   */
  private boolean suits(Triple axiom, Node next, Set<Node> ancestors) {
    Node term = axiom.getSubject();
    Node predicate = axiom.getPredicate();
    if (uses.mentions(axiom, next) || uses.mentions(axiom, term)) {
      return false;
    }
    Optional<EdgeStatements.Edge> written = uses.edge(axiom);
    if (written.isEmpty()) {
      boolean single =
          predicate.equals(TermUses.EQUIVALENT_CLASS)
              || predicate.equals(BuiltInTerms.DOMAIN)
              || predicate.equals(BuiltInTerms.RANGE);
      BlankStructures structures = new BlankStructures(TripleLookup.matching(workspace::find));
      return workspace.objects(next, predicate).stream()
              .noneMatch(own -> single || structures.areAlike(own, axiom.getObject()))
          && !workspace.has(axiom.getObject(), predicate, next);
    }
    EdgeStatements.Edge edge = written.get();
    boolean leadsUp = TermUses.isParent(edge) || TermUses.isPart(edge);
    return !(TermUses.isParent(edge) && ancestors.contains(edge.object()))
        && edges.between(next, edge.predicate(), edge.object()).isEmpty()
        && !(leadsUp && uses.above(edge.object(), term, true).contains(next));
  }
}
