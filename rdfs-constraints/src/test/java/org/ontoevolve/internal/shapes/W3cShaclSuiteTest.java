package org.ontoevolve.internal.shapes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.engine.ShaclPaths;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.testing.Shared;

/** The W3C's tests of SHACL Core and SHACL-SPARQL, with data and shapes read by our own readers. */
class W3cShaclSuiteTest {
  private static final String BASE = "https://w3c.github.io/";
  private static final String MANIFEST =
      "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";
  private static final String TEST = "http://www.w3.org/ns/shacl-test#";
  private static final List<Node> COMPARED =
      ShapeSyntax.terms(
          "focusNode resultSeverity sourceConstraint sourceConstraintComponent sourceShape value");

  private final Map<String, String> files = new HashMap<>();

  @TestFactory
  Stream<DynamicTest> eachCoreTestGivesTheExpectedReport() throws IOException {
    return suite("core", 98);
  }

  @TestFactory
  Stream<DynamicTest> eachSparqlTestGivesTheExpectedReportOrAClearError() throws IOException {
    return suite("sparql", 23);
  }

  static Map<String, String> unpack(String archive) throws IOException {
    Map<String, String> texts = new HashMap<>();
    try (var tar =
        new TarArchiveInputStream(
            new XZCompressorInputStream(
                Files.newInputStream(Shared.file("data/shacl/" + archive))))) {
      for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        texts.put(entry.getName(), new String(tar.readAllBytes(), UTF_8));
      }
    }
    return texts;
  }

  /** Each file lists its own tests. The suite's top manifest forgets one of them. */
  private Stream<DynamicTest> suite(String folder, int size) throws IOException {
    unpack("w3c-shacl-core.tar.xz").forEach((name, text) -> files.put(BASE + name, text));
    List<DynamicTest> tests = new ArrayList<>();
    for (String file : new TreeSet<>(files.keySet())) {
      if (file.contains("/tests/" + folder + "/") && file.endsWith(".ttl")) {
        Graph manifest =
            RDFParser.fromString(files.get(file), Lang.TURTLE).base(file).checking(false).toGraph();
        for (Node list : G.listSP(manifest, Node.ANY, iri(MANIFEST + "entries"))) {
          for (Node entry : G.rdfList(manifest, list)) {
            tests.add(DynamicTest.dynamicTest(entry.getURI(), () -> check(manifest, entry)));
          }
        }
      }
    }
    assertThat(tests).hasSize(size);
    return tests.stream();
  }

  private void check(Graph manifest, Node entry) {
    Node action = G.getOneSP(manifest, entry, iri(MANIFEST + "action"));
    String shapesFile = G.getOneSP(manifest, action, iri(TEST + "shapesGraph")).getURI();
    String dataFile = G.getOneSP(manifest, action, iri(TEST + "dataGraph")).getURI();
    Node expected = G.getOneSP(manifest, entry, iri(MANIFEST + "result"));
    if (expected.equals(iri(TEST + "Failure"))) {
      assertThatThrownBy(() -> ShapeSet.parse(files.get(shapesFile), shapesFile))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith(shapesFile)
          .hasMessageMatching(".*(does not allow|is refused).*");
      return;
    }
    ShapeSet shapes = ShapeSet.parse(files.get(shapesFile), shapesFile);
    Document data = RdfReader.parse(files.get(dataFile), dataFile, warning -> {});
    List<ShapeResult> results =
        new ShapeValidator(shapes).results(ShapeFixtures.graphOf(data), Deadline.none());
    Graph report =
        ShapeFixtures.jenaGraph(
            ShapeResultGraph.of(results, shapes.unchecked(), shapes, result -> "It fails."));
    boolean messages = manifest.contains(Node.ANY, SHACL.resultMessage, Node.ANY);
    Graph ours =
        essence(report, G.getOnePO(report, RDF.Nodes.type, SHACL.ValidationReport), messages);
    Graph theirs = essence(manifest, expected, messages);
    assertThat(ours.isIsomorphicWith(theirs)).as("%s%nis not%n%s", ours, theirs).isTrue();
  }

  /** What the suite compares of a report, with each path as a text. */
  private static Graph essence(Graph graph, Node report, boolean messages) {
    Graph kept = GraphMemFactory.createDefaultGraphSameTerm();
    graph.find(report, SHACL.conforms, Node.ANY).forEach(kept::add);
    for (Node result : G.listSP(graph, report, SHACL.result)) {
      COMPARED.forEach(property -> graph.find(result, property, Node.ANY).forEach(kept::add));
      if (messages) {
        graph.find(result, SHACL.resultMessage, Node.ANY).forEach(kept::add);
      }
      for (Node path : G.listSP(graph, result, SHACL.resultPath)) {
        String text = ShaclPaths.parsePath(graph, path).toString();
        kept.add(result, SHACL.resultPath, NodeFactory.createLiteralString(text));
      }
    }
    return kept;
  }

  private static Node iri(String iri) {
    return NodeFactory.createURI(iri);
  }
}
