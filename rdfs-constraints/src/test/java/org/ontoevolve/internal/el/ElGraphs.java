package org.ontoevolve.internal.el;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.ontoevolve.internal.axiom.ManchesterPrinter;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/** Reads small graphs, and prints results by local names. */
final class ElGraphs {
  private static final ManchesterPrinter PRINTER = new ManchesterPrinter(ElGraphs::name);
  private static final String PREFIXES =
      """
      @prefix : <http://example.org/> .
      @prefix owl: <http://www.w3.org/2002/07/owl#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      """;

  private ElGraphs() {}

  /** Turtle, in which {@code <<} is rdfs:subClassOf and {@code {:p :C}} is "p some C". */
  static StatementGraph graph(String text) {
    String turtle =
        text.replace("<<", "rdfs:subClassOf")
            .replaceAll(
                "\\{(\\S+) (\\S+)}",
                "[a owl:Restriction; owl:onProperty $1; owl:someValuesFrom $2]");
    return StatementGraph.of(
        RdfReader.parse(PREFIXES + turtle, "test.ttl", warning -> {}),
        Document.of(List.of(), Map.of()));
  }

  /** The triples of such text, with blank nodes that no other text has. */
  static List<Triple> triples(String text) {
    Map<Node, Node> fresh = new HashMap<>();
    Function<Node, Node> own =
        node ->
            node.isBlank()
                ? fresh.computeIfAbsent(node, unused -> NodeFactory.createBlankNode())
                : node;
    return graph(text).stream()
        .map(
            triple ->
                Triple.create(
                    own.apply(triple.getSubject()),
                    triple.getPredicate(),
                    own.apply(triple.getObject())))
        .toList();
  }

  static List<String> lines(StatementGraph graph, List<Triple> mains) {
    return mains.stream().map(graph.statements()::statement).map(PRINTER::print).toList();
  }

  static List<String> violations(StatementChecker checker, StatementGraph graph) {
    return checker.violations(graph, Deadline.none()).stream()
        .map(violation -> violation.constraint() + names(violation.terms()))
        .toList();
  }

  static List<List<String>> justifications(StatementChecker checker, StatementGraph graph) {
    Set<StatementViolation> all = checker.violations(graph, Deadline.none());
    return checker
        .justify(graph, all, main -> main.predicateMatches(RDFS.Nodes.subClassOf), Deadline.none())
        .stream()
        .map(justification -> lines(graph, justification.premises()))
        .toList();
  }

  static List<String> names(List<Node> terms) {
    return terms.stream().map(ElGraphs::name).toList();
  }

  static String name(Node term) {
    if (term.isURI()) {
      return term.getURI().replaceFirst(".*[#/]", "");
    }
    return term.isLiteral() ? term.getLiteralLexicalForm() : "someone";
  }
}
