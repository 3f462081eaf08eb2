package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.Test;

/** The command line writes the reports that the W3C's tests expect. */
class ShaclReportOptionTest extends Commands {
  private static final String SUITE = "http://www.w3.org/ns/shacl-test#";
  private static final List<Node> COMPARED =
      List.of(
          SHACL.focusNode,
          SHACL.resultPath,
          SHACL.value,
          SHACL.resultSeverity,
          SHACL.sourceShape,
          SHACL.sourceConstraintComponent);

  @Test
  void coreTestsGiveTheirExpectedReports() throws IOException {
    List<Path> files =
        PointerToShapesTest.unpackedSuite(folder).stream()
            .filter(file -> Boolean.getBoolean("allCases") || file.toString().endsWith("-002.ttl"))
            .toList();
    int tests = 0;
    for (Path file : files) {
      Graph manifest = RDFParser.source(file).toGraph();
      if (manifest.contains(null, RDF.Nodes.type, NodeFactory.createURI(SUITE + "Validate"))) {
        Path report = folder.resolve("report.ttl");
        Outcome outcome =
            run(
                "validate",
                input(manifest, "dataGraph"),
                "--shapes",
                input(manifest, "shapesGraph"),
                "--shacl-report",
                report);
        List<String> expected = results(manifest);
        assertThat(outcome.exit())
            .as("%s %s", file, outcome.err())
            .isEqualTo(expected.isEmpty() ? 0 : 1);
        assertThat(results(RDFParser.source(report).toGraph()))
            .as("%s", file)
            .containsExactlyInAnyOrderElementsOf(expected);
        tests++;
      }
    }
    assertThat(tests).isGreaterThan(10);
  }

  private static Path input(Graph manifest, String role) {
    return Path.of(
        URI.create(G.getOneSP(manifest, Node.ANY, NodeFactory.createURI(SUITE + role)).getURI()));
  }

  /** Each result as a line, in which all blank nodes look alike. */
  private static List<String> results(Graph report) {
    return G.listSP(report, Node.ANY, SHACL.result).stream()
        .map(
            result ->
                COMPARED.stream()
                    .map(
                        field ->
                            G.listSP(report, result, field).stream()
                                .map(term -> term.isBlank() ? "[]" : term.toString())
                                .toList())
                    .toList()
                    .toString())
        .toList();
  }
}
