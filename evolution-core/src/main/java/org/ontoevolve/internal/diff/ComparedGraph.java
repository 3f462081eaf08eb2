package org.ontoevolve.internal.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;

/**
 * One graph on one side of a comparison. Only the statements near a changed triple get a key: those
 * that hold one, and those on either side that might be another spelling of these.
 */
final class ComparedGraph {
  private static final Node EQUIVALENT = OwlTerms.owl("equivalentClass");

  private final Document document;
  private final Node name;
  private final TripleLookup triples;
  private final StatementFinder finder;
  private final StatementKeys keys;
  private final Set<Triple> touched = new LinkedHashSet<>();

  ComparedGraph(
      Document document, Node name, TripleLookup triples, Function<Node, String> individuals) {
    this.document = document;
    this.name = name;
    this.triples = triples;
    this.finder = new StatementFinder(triples);
    this.keys = new StatementKeys(triples, finder, individuals);
  }

  /** Notes the statements that hold a triple, if this graph has it. */
  void touch(Triple triple) {
    if (triples.contains(triple)) {
      touched.addAll(finder.mainTriplesOf(triple));
    }
  }

  /** The statements that were touched on either side, as this side writes them. */
  Map<StatementKey, KeyedStatement> statements(ComparedGraph other) {
    Set<Triple> mains = new LinkedHashSet<>(touched);
    Set<Triple> patterns = new LinkedHashSet<>();
    for (ComparedGraph side : List.of(this, other)) {
      side.touched.forEach(main -> side.addSpellings(main, patterns));
    }
    find(patterns).forEach(triple -> mains.addAll(finder.mainTriplesOf(triple)));
    Map<StatementKey, KeyedStatement> statements = new HashMap<>();
    for (Triple main : mains) {
      OwlStatement statement = finder.statement(main);
      StatementKey key = keys.key(name, statement);
      statements.merge(
          key,
          new KeyedStatement(key, name, List.of(statement), keys.reifications(statement)),
          ComparedGraph::joined);
    }
    return statements;
  }

  private static KeyedStatement joined(KeyedStatement one, KeyedStatement copy) {
    return new KeyedStatement(
        one.key(),
        one.graph(),
        Stream.concat(one.copies().stream(), copy.copies().stream()).toList(),
        Stream.concat(one.reifications().stream(), copy.reifications().stream())
            .distinct()
            .toList());
  }

  /** Adds the main triples that a statement may have, with {@link Node#ANY} for any blank node. */
  private void addSpellings(Triple main, Set<Triple> patterns) {
    Node subject = open(main.getSubject());
    Node predicate = main.getPredicate();
    Node object = open(main.getObject());
    patterns.add(Triple.create(subject, predicate, object));
    if (StatementKeys.isSymmetric(predicate)) {
      patterns.add(Triple.create(object, predicate, subject));
      StatementKeys.PAIRWISE.forEach(
          (type, pairwise) -> {
            if (pairwise.equals(predicate)) {
              patterns.add(
                  Triple.create(
                      Node.ANY, OwlTerms.TYPE, OwlTerms.owl(type.substring("owl:".length()))));
            }
          });
    } else if (OwlTerms.buildsExpression(predicate) && subject.isURI()) {
      patterns.add(Triple.create(subject, EQUIVALENT, Node.ANY));
    }
    if (predicate.equals(EQUIVALENT) && subject.isURI()) {
      triples.about(main.getObject()).stream()
          .filter(part -> OwlTerms.buildsExpression(part.getPredicate()))
          .forEach(
              part ->
                  patterns.add(
                      Triple.create(subject, part.getPredicate(), open(part.getObject()))));
    }
    Node pairwise = StatementKeys.PAIRWISE.get(OwlTerms.builtInName(object));
    List<Node> members =
        pairwise == null ? List.of() : StatementKeys.members(triples, main.getSubject());
    if (pairwise != null && members.size() == 2) {
      patterns.add(Triple.create(open(members.get(0)), pairwise, open(members.get(1))));
      patterns.add(Triple.create(open(members.get(1)), pairwise, open(members.get(0))));
    }
  }

  private static Node open(Node node) {
    return node.isBlank() ? Node.ANY : node;
  }

  /** The triples that fit some patterns. Those with a blank subject take one pass together. */
  private List<Triple> find(Set<Triple> patterns) {
    List<Triple> found = new ArrayList<>();
    Set<Integer> ofBlanks = new HashSet<>();
    for (Triple pattern : patterns) {
      if (pattern.getSubject().equals(Node.ANY)) {
        ofBlanks.add(document.terms().find(pattern.getPredicate()));
      } else if (pattern.getObject().equals(Node.ANY)) {
        triples.objects(pattern.getSubject(), pattern.getPredicate()).stream()
            .filter(Node::isBlank)
            .forEach(
                object ->
                    found.add(Triple.create(pattern.getSubject(), pattern.getPredicate(), object)));
      } else if (triples.contains(pattern)) {
        found.add(pattern);
      }
    }
    int graph = document.terms().find(name);
    for (int row = 0; !ofBlanks.isEmpty() && row < document.size(); row++) {
      if (document.graph(row) == graph && ofBlanks.contains(document.predicate(row))) {
        Triple triple = document.quad(row).asTriple();
        if (triple.getSubject().isBlank()
            && patterns.contains(
                Triple.create(Node.ANY, triple.getPredicate(), open(triple.getObject())))) {
          found.add(triple);
        }
      }
    }
    return found;
  }
}
