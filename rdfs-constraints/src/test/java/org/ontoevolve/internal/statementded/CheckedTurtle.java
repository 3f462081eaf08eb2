package org.ontoevolve.internal.statementded;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.statement.Justification;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.time.Deadline;

/** A graph in Turtle and a checker, with violations and justifications as short texts. */
final class CheckedTurtle {
  static final String PREFIXES =
      """
      prefix : <http://example.org/>
      prefix obo: <http://purl.obolibrary.org/obo/>
      prefix oio: <http://www.geneontology.org/formats/oboInOwl#>
      prefix owl: <http://www.w3.org/2002/07/owl#>
      prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
      prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      """;

  final StatementDedChecker checker;
  StatementGraph graph;

  CheckedTurtle(DedSet deds, String own, String imports) {
    this.checker = new StatementDedChecker(deds);
    this.graph = StatementGraph.of(document(own), document(imports));
  }

  static CheckedTurtle underObo(String turtle) {
    return new CheckedTurtle(DedSet.obo(), turtle, "");
  }

  static CheckedTurtle under(String ded, String turtle) {
    return new CheckedTurtle(deds(ded), turtle, "");
  }

  static DedSet deds(String text) {
    return DedSet.STATEMENTS.with(PREFIXES + text, "own.ded");
  }

  static Document document(String turtle) {
    return RdfReader.parse(PREFIXES + turtle, "kb.ttl", warning -> {});
  }

  static List<Triple> triples(String turtle) {
    Document document = document(turtle);
    return IntStream.range(0, document.size())
        .mapToObj(row -> document.quad(row).asTriple())
        .toList();
  }

  CheckedTurtle edit(String deleted, String added) {
    violations();
    graph = graph.apply(triples(deleted), triples(added));
    return this;
  }

  List<String> violations() {
    return texts(checker.violations(graph, Deadline.none()));
  }

  List<String> warnings() {
    return texts(checker.warnings(graph, Deadline.none()));
  }

  List<Justification> justifications() {
    return checker.justify(
        graph,
        checker.violations(graph, Deadline.none()),
        triple -> !graph.isImported(triple),
        Deadline.none());
  }

  private static List<String> texts(Set<StatementViolation> violations) {
    return violations.stream()
        .map(
            each ->
                each.constraint()
                    + each.terms().stream()
                        .map(term -> " " + text(term))
                        .collect(Collectors.joining()))
        .toList();
  }

  static List<String> texts(List<Triple> triples) {
    return triples.stream()
        .map(
            each ->
                text(each.getSubject())
                    + " "
                    + text(each.getPredicate())
                    + " "
                    + text(each.getObject()))
        .toList();
  }

  private static String text(Node term) {
    if (term.isLiteral()) {
      return term.getLiteralLexicalForm();
    }
    return term.isBlank() ? "[]" : term.getURI().replaceFirst(".*[/#]", "");
  }
}
