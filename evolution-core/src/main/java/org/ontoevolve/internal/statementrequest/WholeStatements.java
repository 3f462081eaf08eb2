package org.ontoevolve.internal.statementrequest;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.AnnotationFinder;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.statement.StatementGraph;

/**
 * Widens the deletion of some triples to whole statements, so that no half of an axiom and no
 * annotation without its axiom stays behind. A blank node of which the change deletes one triple
 * and adds another is edited where it stands, and a remark on an axiom goes alone.
 */
final class WholeStatements {
  private final StatementGraph before;
  private final StatementFinder old;
  private final AnnotationFinder annotations;
  private final Set<Triple> added;
  private final Set<Node> edited;
  private final Set<Triple> gone;

  private WholeStatements(StatementGraph before, Collection<Triple> deleted, Set<Triple> added) {
    this.before = before;
    this.old = before.statements();
    this.annotations = new AnnotationFinder(before.triples());
    this.added = added;
    this.edited = added.stream().map(Triple::getSubject).collect(Collectors.toSet());
    this.gone = new LinkedHashSet<>(deleted);
  }

  /** The deleted triples, and all that go with them. */
  static Set<Triple> widen(StatementGraph before, Collection<Triple> deleted, Set<Triple> added) {
    WholeStatements whole = new WholeStatements(before, deleted, added);
    List<OwlStatement> touched = whole.old.statementsOf(deleted);
    whole.deleteBroken(List.copyOf(deleted));
    whole.deleteLeftovers(touched);
    return whole.gone;
  }

  private void deleteBroken(List<Triple> deleted) {
    TripleLookup after = before.apply(deleted, added).triples();
    for (Triple triple : deleted) {
      Node node = triple.getSubject();
      if (!old.isPart(triple) || edited.contains(node)) {
        continue;
      }
      if (annotations.isAnnotationNode(node)) {
        if (isSyntax(triple) || after.about(node).stream().allMatch(WholeStatements::isSyntax)) {
          List<Triple> all = before.triples().about(node);
          gone.addAll(all);
          gone.addAll(annotations.triplesOfAnnotationsOn(all));
        }
      } else {
        // An annotation's copy of an expression, or a cell that left its list, breaks no axiom.
        old.mainTriplesOf(triple).stream()
            .filter(main -> reaches(after, main, node) && !isRemarkOnAxiom(main, triple))
            .forEach(gone::add);
      }
    }
  }

  private static boolean isSyntax(Triple triple) {
    return triple.getPredicate().equals(OwlTerms.TYPE)
        || OwlTerms.identifiesAnnotated(triple.getPredicate());
  }

  /** An axiom such as owl:AllDisjointClasses bears its remarks on its own node. */
  private static boolean isRemarkOnAxiom(Triple main, Triple triple) {
    return main.getSubject().equals(triple.getSubject())
        && OwlTerms.isAxiomType(main.getObject())
        && !triple.getPredicate().getURI().startsWith(BuiltInTerms.OWL);
  }

  private static boolean reaches(TripleLookup triples, Triple main, Node node) {
    Set<Node> seen = new HashSet<>(List.of(main.getSubject(), main.getObject()));
    for (Deque<Node> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      Node at = pending.remove();
      if (at.isBlank()) {
        triples.about(at).stream().map(Triple::getObject).filter(seen::add).forEach(pending::add);
      }
    }
    return seen.contains(node);
  }

  /** Deletes the parts of the touched statements that no statement needs any more. */
  private void deleteLeftovers(List<OwlStatement> touched) {
    StatementFinder now = before.apply(gone, added).statements();
    List<Triple> leftovers = new ArrayList<>();
    for (OwlStatement statement : touched) {
      if (gone.contains(statement.main()) || !old.isPart(statement.main())) {
        statement.triples().stream()
            .filter(part -> !gone.contains(part) && !added.contains(part))
            .filter(part -> now.mainTriplesOf(part).stream().noneMatch(main -> states(now, main)))
            .forEach(leftovers::add);
      }
    }
    gone.addAll(leftovers);
  }

  /** Whether a main triple stands for an axiom, and not just for what is left of one. */
  private boolean states(StatementFinder now, Triple main) {
    return !now.isPart(main) && (added.contains(main) || !old.isPart(main));
  }
}
