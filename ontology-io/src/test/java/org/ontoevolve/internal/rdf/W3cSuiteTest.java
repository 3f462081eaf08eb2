package org.ontoevolve.internal.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.rdf.Fixtures.lines;
import static org.ontoevolve.internal.rdf.Fixtures.quads;
import static org.ontoevolve.internal.rdf.Fixtures.read;
import static org.ontoevolve.internal.rdf.Fixtures.written;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.RDFList;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.testing.Shared;

class W3cSuiteTest {
  private static final String MANIFEST =
      "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";
  private static final String BASE = "https://w3c.github.io/rdf-tests/rdf/rdf11/";

  private final Map<String, String> files = new HashMap<>();
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> goodFilesAreReadAndBadOnesRefusedOrWarnedOf() throws IOException {
    Path archive = Shared.file("data/w3c/rdf11-tests.tar.gz");
    try (var tar = new TarArchiveInputStream(new GZIPInputStream(Files.newInputStream(archive)))) {
      for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        files.put(
            BASE + entry.getName().replaceFirst("^\\./", ""),
            new String(tar.readAllBytes(), UTF_8));
      }
    }
    return Stream.of("rdf-turtle", "rdf-n-triples", "rdf-xml").flatMap(this::suite);
  }

  private Stream<DynamicTest> suite(String name) {
    String url = BASE + name + "/manifest.ttl";
    Model manifest = RDFParser.fromString(files.get(url), Lang.TURTLE).base(url).toModel();
    return manifest
        .listObjectsOfProperty(manifest.createProperty(MANIFEST + "entries"))
        .next()
        .as(RDFList.class)
        .asJavaList()
        .stream()
        .map(entry -> DynamicTest.dynamicTest(entry.toString(), () -> check(entry.asResource())));
  }

  private void check(Resource entry) {
    String action = link(entry, "action");
    String kind = entry.getPropertyResourceValue(RDF.type).getLocalName();
    List<String> complaints = new ArrayList<>();
    if (kind.contains("Negative")) {
      try {
        RdfReader.parse(files.get(action), action, complaints::add);
      } catch (InputException e) {
        complaints.add(e.getMessage());
      }
      assertThat(complaints)
          .as(action)
          .anyMatch(
              complaint -> complaint.contains(", line ") && !complaint.contains("has no base"));
      return;
    }
    Document document = RdfReader.parse(files.get(action), action, complaints::add);
    assertThat(complaints).noneMatch(complaint -> complaint.contains("is read as"));
    if (kind.endsWith("Eval")) {
      // The expected results resolve against the test's address, which this reader never uses.
      boolean relative =
          complaints.stream().anyMatch(complaint -> complaint.contains("has no base"));
      RDFParser expected =
          relative
              ? RDFParser.fromString(
                      files.get(action), action.endsWith(".ttl") ? Lang.TURTLE : Lang.RDFXML)
                  .base(IriChecks.DEFAULT_BASE)
                  .build()
              : RDFParser.fromString(files.get(link(entry, "result")), Lang.NTRIPLES).build();
      Graph actual = GraphMemFactory.createDefaultGraphSameTerm();
      quads(document).forEach(quad -> actual.add(quad.asTriple()));
      assertThat(actual.isIsomorphicWith(expected.toGraph()))
          .as("%s gives %s", action, lines(document))
          .isTrue();
    }
    Path copy = folder.resolve("copy" + action.substring(action.lastIndexOf('.')));
    assertThat(lines(read(written(document, copy)))).as(action).isEqualTo(lines(document));
  }

  private static String link(Resource entry, String name) {
    return entry
        .getPropertyResourceValue(entry.getModel().createProperty(MANIFEST + name))
        .getURI();
  }
}
