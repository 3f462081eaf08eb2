package org.ontoevolve.internal.statementsearch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.el.ElChecker;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statementsearch.StatementResult.Solved;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.testing.Fixtures;

/** Problems under ELK in the shorthand of {@link Fixtures}, and their results in few words. */
final class SmallProblems {
  private SmallProblems() {}

  /** A graph in which {@code some(:p :B)} is a restriction, and each capitalized name a class. */
  static StatementGraph graph(String shorthand) {
    StringBuilder text = new StringBuilder(turtle(shorthand));
    Pattern.compile("(?<!\\w):[A-Z]\\w*")
        .matcher(shorthand)
        .results()
        .map(MatchResult::group)
        .distinct()
        .forEach(name -> text.append("\n").append(name).append(" a owl:Class ."));
    text.append("\n:p a owl:ObjectProperty . :q a owl:ObjectProperty .");
    return StatementGraph.of(Fixtures.document(text.toString()), Fixtures.document(""));
  }

  static List<Triple> triples(String shorthand) {
    Document document = Fixtures.document(turtle(shorthand));
    Map<Node, Node> fresh = new HashMap<>();
    UnaryOperator<Node> apart =
        term ->
            term.isBlank()
                ? fresh.computeIfAbsent(term, it -> NodeFactory.createBlankNode())
                : term;
    return IntStream.range(0, document.size())
        .mapToObj(document::quad)
        .map(
            it ->
                Triple.create(
                    apart.apply(it.getSubject()), it.getPredicate(), apart.apply(it.getObject())))
        .toList();
  }

  static StatementRequest adding(String graph, String addition) {
    return StatementRequest.change(graph(graph), List.of(), triples(addition));
  }

  static StatementProblem problem(StatementRequest request, EditPolicy policy) {
    return new StatementProblem(request, List.of(new ElChecker()), policy);
  }

  static StatementResult solve(StatementRequest request, EditPolicy policy) {
    return StatementSearch.solve(problem(request, policy), Deadline.none());
  }

  static Solved solved(StatementRequest request) {
    return (Solved) solve(request, EditPolicy.DEFAULT);
  }

  /** Side-effects such as {@code -edge A < B} and {@code -edge A p B}. */
  static List<String> brief(List<StatementSideEffect> sideEffects) {
    List<String> lines = new ArrayList<>();
    for (StatementSideEffect each : sideEffects) {
      OwlStatement statement = each.statement();
      Triple triple = WrittenEdge.of(statement).map(WrittenEdge::triple).orElse(statement.main());
      lines.add(each.kind().keyword() + " " + Fixtures.brief(triple));
    }
    return lines;
  }

  static List<String> attachments(Solved solved) {
    return solved.orphans().attachments().stream().map(Fixtures::brief).toList();
  }

  static Node term(String name) {
    return NodeFactory.createURI("http://example.org/" + name);
  }

  private static String turtle(String shorthand) {
    return shorthand.replaceAll(
        "some\\((:\\w+) (:\\w+)\\)",
        "[ a owl:Restriction ; owl:onProperty $1 ; owl:someValuesFrom $2 ]");
  }
}
