package org.ontoevolve.internal.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.rdf.NodeOrder;

/** Puts each changed statement under the term that it is about. */
final class EditOwners {
  private static final int MAX_STEPS = 20;
  private static final Comparator<Triple> NAMED_FIRST =
      Comparator.<Triple, Boolean>comparing(link -> link.getSubject().isBlank())
          .thenComparing(Triple::getSubject, NodeOrder.INSTANCE)
          .thenComparing(Triple::getPredicate, NodeOrder.INSTANCE);

  final SortedMap<Node, List<TermEdit>> byTerm = new TreeMap<>(NodeOrder.INSTANCE);
  final List<TermEdit> header = new ArrayList<>();
  final List<TermEdit> unowned = new ArrayList<>();

  private final VersionTerms before;
  private final VersionTerms after;

  EditOwners(StatementChanges changes, VersionTerms before, VersionTerms after) {
    this.before = before;
    this.after = after;
    Set<Node> matched = new HashSet<>(changes.earlierNodes().keySet());
    matched.addAll(changes.earlierNodes().values());
    place(TermEdit.EditAction.DELETE, changes.deleted().values(), matched);
    place(TermEdit.EditAction.ADD, changes.added().values(), matched);
    for (StatementChanges.Reannotation each : changes.reannotated().values()) {
      OwlStatement statement = each.after().statement();
      place(
          new TermEdit(
              TermEdit.EditAction.ANNOTATE,
              after.aspect(statement),
              each.after(),
              route(statement, after),
              each));
    }
  }

  private void place(
      TermEdit.EditAction action, Collection<KeyedStatement> statements, Set<Node> matched) {
    VersionTerms own = action == TermEdit.EditAction.ADD ? after : before;
    VersionTerms other = action == TermEdit.EditAction.ADD ? before : after;
    Set<Quad> mains =
        statements.stream()
            .map(each -> Quad.create(each.graph(), each.statement().main()))
            .collect(Collectors.toSet());
    for (KeyedStatement keyed : statements) {
      Triple main = keyed.statement().main();
      List<Triple> route = route(keyed.statement(), own);
      Optional<Triple> inverse = SkosTerms.inverse(main);
      // A node that came or went whole is spelled out in the link to it.
      boolean spelled =
          !route.isEmpty()
              && !matched.contains(main.getSubject())
              && keyed.reifications().isEmpty()
              && own.triples().pointingAt(main.getSubject()).size() == 1
              && mains.contains(Quad.create(keyed.graph(), route.get(route.size() - 1)));
      // A link of SKOS that changed in both directions is told once, from its lower end.
      boolean mirrored =
          !SkosTerms.owner(main).equals(main.getSubject())
              && keyed.reifications().isEmpty()
              && inverse
                  .filter(link -> mains.contains(Quad.create(keyed.graph(), link)))
                  .isPresent();
      if (!spelled && !mirrored) {
        boolean saidOtherwise = inverse.filter(other.triples()::contains).isPresent();
        TermAspect aspect = own.aspect(keyed.statement());
        place(
            new TermEdit(
                action,
                saidOtherwise && aspect == TermAspect.EDGE ? TermAspect.OTHER : aspect,
                keyed,
                route,
                null));
      }
    }
  }

  private void place(TermEdit edit) {
    Node owner =
        edit.route().isEmpty()
            ? owner(edit.statement().statement())
            : edit.route().get(0).getSubject();
    // What is said of a part of a term, or of its members, neither moves nor renames it.
    TermEdit placed =
        edit.main().getSubject().isURI()
                || edit.statement().statement().axiom() instanceof OwlAxiom.EquivalentClasses
            ? edit
            : new TermEdit(
                edit.action(),
                TermAspect.OTHER,
                edit.statement(),
                edit.route(),
                edit.reannotation());
    if (before.isOntology(owner) || after.isOntology(owner)) {
      header.add(placed);
    } else if (owner.isURI()) {
      byTerm.computeIfAbsent(owner, unused -> new ArrayList<>()).add(placed);
    } else {
      unowned.add(placed);
    }
  }

  /** A general class axiom such as "A and part of some B SubClassOf C" is about A. */
  private static Node owner(OwlStatement statement) {
    Triple main = statement.main();
    if (main.getSubject().isURI()) {
      return main.getObject().isURI() ? SkosTerms.owner(main) : main.getSubject();
    } else if (StatementKeys.isSymmetric(main.getPredicate()) && main.getObject().isURI()) {
      return main.getObject();
    } else if (statement.axiom() instanceof OwlAxiom.NegativeAssertion negative) {
      return negative.subject();
    } else if (statement.axiom() instanceof OwlAxiom.SubClassOf inclusion
        && inclusion.sub() instanceof ClassExpression.IntersectionOf left) {
      return left.operands().stream()
          .flatMap(
              each ->
                  each instanceof ClassExpression.NamedClass named
                      ? Stream.of(named.iri())
                      : Stream.empty())
          .min(NodeOrder.INSTANCE)
          .orElse(main.getSubject());
    }
    return main.getSubject();
  }

  /** The links from a named term down to a statement's subject, if that is an individual. */
  private static List<Triple> route(OwlStatement statement, VersionTerms version) {
    Node at = statement.main().getSubject();
    if (!at.isBlank() || new BlankStructures(version.triples()).isStructure(at)) {
      return List.of();
    }
    Deque<Triple> route = new ArrayDeque<>();
    Set<Node> seen = new HashSet<>();
    while (at.isBlank()) {
      seen.add(at);
      Optional<Triple> link =
          version.triples().pointingAt(at).stream()
              .filter(each -> !seen.contains(each.getSubject()))
              .filter(each -> !OwlTerms.identifiesAnnotated(each.getPredicate()))
              .min(NAMED_FIRST);
      if (link.isEmpty() || route.size() == MAX_STEPS) {
        return List.of();
      }
      route.addFirst(link.get());
      at = link.get().getSubject();
    }
    return List.copyOf(route);
  }
}
