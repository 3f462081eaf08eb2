package org.ontoevolve.internal.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.rdf.NodeOrder;

/** Tells of the logical definitions and relations that others lose with a term that is retired. */
final class DependentAxioms {
  private static final int NAMED = 3;

  private final PatchedTriples triples;
  private final Set<Node> deleted;
  private final Function<Node, String> names;
  private final StatementFinder before;

  DependentAxioms(PatchedTriples triples, Set<Node> deleted, Function<Node, String> names) {
    this.triples = triples;
    this.deleted = deleted;
    this.names = names;
    this.before = new StatementFinder(PatchedTriples.lookup(triples.before()));
  }

  /**
   * A warning for each obsoleted or deleted term that takes such axioms along.
   *
   * @param orphans the terms that have a warning of their own, which covers their relations
   */
  List<String> warnings(Set<Node> orphans) {
    List<String> warnings = new ArrayList<>();
    for (Node term :
        Stream.concat(triples.marked().stream(), deleted.stream()).distinct().toList()) {
      List<OwlStatement> lost = lostWith(term);
      if (!lost.stream().allMatch(each -> !isDefinition(each) && orphans.contains(owner(each)))) {
        warnings.add(warning(term, lost));
      }
    }
    return warnings;
  }

  /** A warning for each deleted term that leaves a union, which then allows less than before. */
  List<String> narrowings() {
    List<String> warnings = new ArrayList<>();
    for (Node term : deleted) {
      List<OwlStatement> narrowed =
          PatchedTriples.find(triples.before(), Node.ANY, OwlTerms.FIRST, term)
              .flatMap(cell -> before.mainTriplesOf(cell).stream())
              .distinct()
              .filter(main -> main.getSubject().isURI() && !deleted.contains(main.getSubject()))
              .map(before::statement)
              .filter(each -> triples.remains(each.main()) || isRewritten(each, term))
              .filter(each -> each.triples().stream().anyMatch(DependentAxioms::isUnion))
              .toList();
      count(narrowed.size(), "axiom")
          .map(
              what ->
                  "Deleting %s takes it out of a union in %s of %s, so only the other members are allowed there. Check that this is meant."
                      .formatted(names.apply(term), what, owners(narrowed)))
          .ifPresent(warnings::add);
    }
    return warnings;
  }

  private static boolean isUnion(Triple triple) {
    return triple.getPredicate().equals(OwlTerms.owl("unionOf"));
  }

  private List<OwlStatement> lostWith(Node term) {
    List<Triple> mentions =
        Stream.concat(
                PatchedTriples.find(triples.before(), Node.ANY, Node.ANY, term),
                PatchedTriples.find(triples.before(), Node.ANY, term, Node.ANY))
            .toList();
    return mentions.stream()
        .flatMap(mention -> before.mainTriplesOf(mention).stream())
        .distinct()
        .filter(main -> main.getSubject().isURI() && !deleted.contains(main.getSubject()))
        .filter(main -> !triples.remains(main) && !triples.isObsoleteAfter(main.getSubject()))
        .map(before::statement)
        .filter(each -> isDefinition(each) || isRelation(each, term))
        .filter(each -> !isRewritten(each, term))
        .toList();
  }

  private static boolean isDefinition(OwlStatement statement) {
    return statement.axiom() instanceof OwlAxiom.EquivalentClasses
        || statement.axiom() instanceof OwlAxiom.DisjointUnion;
  }

  /** The links of a deleted term are facts, which a report lists as side-effects. */
  private boolean isRelation(OwlStatement statement, Node term) {
    OwlAxiom axiom = statement.axiom();
    if (axiom instanceof OwlAxiom.PropertyAssertion link) {
      return !deleted.contains(term) && !ObsoleteParents.isHierarchy(link.property());
    }
    return (axiom instanceof OwlAxiom.SubClassOf || axiom instanceof OwlAxiom.ClassAssertion)
        && statement.main().getObject().isBlank();
  }

  /** Whether an axiom lives on with the term's replacement, or with the last member of a union. */
  private boolean isRewritten(OwlStatement statement, Node term) {
    Node owner = owner(statement);
    Optional<Node> replacement = triples.replacement(term);
    if (replacement.isEmpty()) {
      Node verb =
          isDefinition(statement)
              ? OwlTerms.owl("equivalentClass")
              : statement.main().getPredicate();
      return statement.triples().stream()
          .filter(part -> part.getPredicate().equals(OwlTerms.FIRST))
          .map(Triple::getObject)
          .anyMatch(
              member ->
                  member.equals(owner) || triples.remains(Triple.create(owner, verb, member)));
    }
    Node next = replacement.get();
    StatementFinder after = new StatementFinder(PatchedTriples.lookup(triples.after()));
    if (owner.equals(next)) {
      return !isDefinition(statement) || statement.main().getObject().isURI();
    }
    return PatchedTriples.find(triples.after(), owner, Node.ANY, Node.ANY)
        .flatMap(main -> after.statement(main).triples().stream())
        .anyMatch(part -> part.getObject().equals(next) || part.getPredicate().equals(next));
  }

  private String warning(Node term, List<OwlStatement> lost) {
    long definitions = lost.stream().filter(DependentAxioms::isDefinition).count();
    String what =
        Stream.of(
                count(definitions, "logical definition"),
                count(lost.size() - definitions, "relation"))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(" and "));
    boolean goes = deleted.contains(term);
    return "%s %s also deletes %s of %s. To keep %s, %sobsolete the term with a replacement or with an alternative."
        .formatted(
            goes ? "Deleting" : "Obsoleting",
            names.apply(term),
            what,
            owners(lost),
            lost.size() == 1 ? "it" : "them",
            goes ? "do not delete but " : "");
  }

  private String owners(List<OwlStatement> statements) {
    List<Node> owners =
        statements.stream()
            .map(DependentAxioms::owner)
            .distinct()
            .sorted(NodeOrder.INSTANCE)
            .toList();
    return owners.stream().limit(NAMED).map(names).collect(Collectors.joining(", "))
        + count(owners.size() - NAMED, "more term").map(" and "::concat).orElse("");
  }

  private static Optional<String> count(long number, String noun) {
    return number > 0
        ? Optional.of(String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s"))
        : Optional.empty();
  }

  private static Node owner(OwlStatement statement) {
    return statement.main().getSubject();
  }
}
