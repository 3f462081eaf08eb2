package org.ontoevolve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.RDFList;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.ResourceFactory;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.util.IsoMatcher;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.error.InputException;
import org.ontoevolve.testing.Shared;

/** The W3C's tests of SPARQL 1.1 Update, from the file that is read to the one that is written. */
class W3cUpdateSuiteTest {
  private static final String MANIFEST =
      "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";
  private static final String UPDATE = "http://www.w3.org/2009/sparql/tests/test-update#";
  private static final String BASE = "https://w3c.github.io/rdf-tests/";

  private final Map<String, String> files = new HashMap<>();
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> withSeparateGraphsEachUpdateButLoadGivesTheStandardDataset()
      throws IOException {
    Path archive = Shared.file("data/w3c/sparql11-update-tests.tar.xz");
    try (var tar =
        new TarArchiveInputStream(new XZCompressorInputStream(Files.newInputStream(archive)))) {
      for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        files.put(
            BASE + entry.getName().replaceFirst("^\\./", ""),
            new String(tar.readAllBytes(), UTF_8));
      }
    }
    List<Resource> entries =
        members(BASE + "sparql/sparql11/manifest-sparql11-update.ttl", "include")
            .flatMap(manifest -> members(manifest.getURI(), "entries"))
            .toList();
    assertThat(entries).filteredOn(entry -> is(entry, "UpdateEvaluationTest")).hasSize(94);
    return entries.stream()
        .map(entry -> DynamicTest.dynamicTest(entry.toString(), () -> check(entry)));
  }

  private void check(Resource entry) throws IOException {
    Resource action = entry.getPropertyResourceValue(property(MANIFEST, "action"));
    if (is(entry, "UpdateEvaluationTest")) {
      evaluate(action, entry.getPropertyResourceValue(property(MANIFEST, "result")));
      return;
    }
    Throwable fault = catchThrowable(() -> evolve(DatasetGraphFactory.create(), action.getURI()));
    if (entry.getPropertyResourceValue(RDF.type).getLocalName().startsWith("Negative")) {
      assertThat(fault).as(action.getURI()).isInstanceOf(InputException.class);
    } else if (fault != null) {
      // These are well-formed, but fetch something or name a graph that the empty dataset lacks.
      assertThat(fault)
          .as(action.getURI())
          .isInstanceOf(InputException.class)
          .hasMessageMatching(".*(LOAD is refused|is no graph).*");
    }
  }

  private void evaluate(Resource action, Resource outcome) throws IOException {
    String request = action.getPropertyResourceValue(property(UPDATE, "request")).getURI();
    if (files.get(request).startsWith("LOAD")) {
      assertThatThrownBy(() -> evolve(dataset(action), request))
          .hasMessageContaining("LOAD is refused");
      return;
    }
    Path out = folder.resolve("after.nq");
    evolve(dataset(action), request).write(out, null);
    DatasetGraph actual = RDFParser.source(out).toDatasetGraph();
    DatasetGraph expected = dataset(outcome);
    assertThat(IsoMatcher.isomorphic(expected, actual))
        .as("%s gives%n%s%nand not%n%s", request, text(actual), text(expected))
        .isTrue();
  }

  private Result evolve(DatasetGraph dataset, String request) throws IOException {
    Path file = Files.writeString(folder.resolve("before.nq"), text(dataset));
    String update = "BASE <" + request + ">\n" + files.get(request);
    return KnowledgeBase.read(file)
        .evolve(
            Change.empty().withUpdate(update),
            Options.defaults().withGraphs(Options.Graphs.SEPARATE));
  }

  private DatasetGraph dataset(Resource description) {
    DatasetGraph dataset = DatasetGraphFactory.createTxnMem();
    for (Statement data : description.listProperties(property(UPDATE, "data")).toList()) {
      load(data.getResource(), Quad.defaultGraphIRI, dataset);
    }
    for (Statement data : description.listProperties(property(UPDATE, "graphData")).toList()) {
      Resource graph = data.getResource();
      load(
          graph.getPropertyResourceValue(property(UPDATE, "graph")),
          NodeFactory.createURI(graph.getProperty(RDFS.label).getString()),
          dataset);
    }
    return dataset;
  }

  private void load(Resource file, Node graph, DatasetGraph dataset) {
    turtle(file.getURI())
        .getGraph()
        .find()
        .forEach(triple -> dataset.add(Quad.create(graph, triple)));
  }

  private Stream<Resource> members(String manifest, String list) {
    return turtle(manifest)
        .listObjectsOfProperty(property(MANIFEST, list))
        .next()
        .as(RDFList.class)
        .asJavaList()
        .stream()
        .map(RDFNode::asResource);
  }

  private Model turtle(String url) {
    return RDFParser.fromString(files.get(url), Lang.TURTLE).base(url).toModel();
  }

  private static String text(DatasetGraph dataset) {
    return RDFWriter.source(dataset).lang(Lang.NQUADS).asString();
  }

  private static boolean is(Resource entry, String type) {
    return entry.hasProperty(RDF.type, ResourceFactory.createResource(MANIFEST + type));
  }

  private static Property property(String namespace, String name) {
    return ResourceFactory.createProperty(namespace + name);
  }
}
