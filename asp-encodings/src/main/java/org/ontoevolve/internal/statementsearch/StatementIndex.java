package org.ontoevolve.internal.statementsearch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.statement.StatementGraph;

/** Finds the statements of one graph that say the same thing, and so come and go together. */
final class StatementIndex {
  private final StatementGraph graph;
  private final StatementFinder finder;

  StatementIndex(StatementGraph graph) {
    this.graph = graph;
    this.finder = graph.statements();
  }

  /**
   * The statement of a main triple, with those that differ from it only in annotations. A {@code
   * broader} edge comes first, and then its written inverse.
   */
  List<OwlStatement> group(Triple main) {
    Node subject = main.getSubject();
    Node object = main.getObject();
    boolean broader = main.getPredicate().equals(WrittenEdge.BROADER);
    if ((broader || main.getPredicate().equals(WrittenEdge.NARROWER)) && object.isURI()) {
      Node lower = broader ? subject : object;
      Node upper = broader ? object : subject;
      return Stream.of(
              Triple.create(lower, WrittenEdge.BROADER, upper),
              Triple.create(upper, WrittenEdge.NARROWER, lower))
          .filter(graph::contains)
          .map(finder::statement)
          .toList();
    }
    OwlStatement statement = finder.statement(main);
    List<OwlStatement> same = sameAs(statement);
    return same.contains(statement) ? same : List.of(statement);
  }

  /** The statements that have the axiom of one that may be from another graph. */
  List<OwlStatement> sameAs(OwlStatement statement) {
    Triple main = statement.main();
    if (!main.getSubject().isBlank() && !main.getObject().isBlank()) {
      return graph.contains(main) ? List.of(finder.statement(main)) : List.of();
    }
    List<Triple> near =
        main.getSubject().isBlank() && !main.getObject().isBlank()
            ? graph.triples().pointingAt(main.getObject())
            : graph.triples().about(main.getSubject());
    return near.stream()
        .filter(triple -> triple.getPredicate().equals(main.getPredicate()))
        .filter(triple -> triple.getSubject().isBlank() || triple.getObject().isBlank())
        .map(finder::statement)
        .filter(other -> other.axiom().equals(statement.axiom()))
        .toList();
  }

  /** A declaration, and then every other statement that mentions its term. */
  List<OwlStatement> wholeTerm(Triple declaration) {
    List<Triple> mentions = new ArrayList<>(List.of(declaration));
    mentions.addAll(graph.triples().about(declaration.getSubject()));
    mentions.addAll(graph.triples().pointingAt(declaration.getSubject()));
    return finder.statementsOf(mentions);
  }

  OwlStatement statement(Triple main) {
    return finder.statement(main);
  }

  /** The main triple of a statement that a triple belongs to. */
  Triple owner(Triple triple) {
    return finder.mainTriplesOf(triple).stream().findFirst().orElse(triple);
  }

  /** The statements about the blank nodes that only one link leads to, at any depth. */
  List<OwlStatement> descriptionOnlyOf(Triple link) {
    List<Triple> ways = new ArrayList<>(List.of(link));
    for (int i = 0; i < ways.size(); i++) {
      Node node = ways.get(i).getObject();
      if (node.isBlank()
          && !node.equals(link.getSubject())
          && graph.triples().pointingAt(node).size() == 1) {
        ways.addAll(graph.triples().about(node));
      }
    }
    return ways.stream().skip(1).filter(it -> !finder.isPart(it)).map(finder::statement).toList();
  }

  List<Triple> triplesOnlyOf(Collection<OwlStatement> deleted) {
    return finder.triplesOnlyOf(deleted);
  }
}
