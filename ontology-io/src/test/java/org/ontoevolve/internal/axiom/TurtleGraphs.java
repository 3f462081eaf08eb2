package org.ontoevolve.internal.axiom;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;

/** Reads small graphs, and prints their statements by local names. */
final class TurtleGraphs {
  static final ManchesterPrinter PRINTER = new ManchesterPrinter(TurtleGraphs::name);

  private static final String PREFIXES =
      """
      @prefix : <http://example.org/> .
      @prefix owl: <http://www.w3.org/2002/07/owl#> .
      @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      """;

  private TurtleGraphs() {}

  static Document document(String turtle) {
    return RdfReader.parse(PREFIXES + turtle, "test.trig", warning -> {});
  }

  static List<Triple> triples(Document document) {
    return IntStream.range(0, document.size())
        .mapToObj(row -> document.quad(row).asTriple())
        .distinct()
        .toList();
  }

  static List<OwlStatement> statements(Document document) {
    return new StatementFinder(TripleLookup.of(document)).statementsOf(triples(document));
  }

  static List<String> lines(String turtle) {
    return statements(document(turtle)).stream().map(PRINTER::print).toList();
  }

  private static String name(Node term) {
    if (term.isURI()) {
      return term.getURI().replaceFirst(".*[#/]", "");
    }
    return term.isLiteral() ? term.getLiteralLexicalForm() : "someone";
  }
}
