package org.ontoevolve.internal.splice.xml;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.inplace.DocumentDifference;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.testing.Shared;
import org.ontoevolve.testing.SpliceKit;

class RdfXmlRealFilesTest {
  private static final long SEED = Long.getLong("seed", 12);

  private final SpliceKit kit = new SpliceKit(Syntax.RDFXML, new RdfXmlSplicer());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vocab/pizza.owl",
        "vocab/foaf.rdf",
        "vocab/dcterms.rdf",
        "vocab/skos.rdf",
        "vocab/univ-bench.owl",
        "vocab/bfo-1.1.owl",
        "cidoc/cidoc_crm_v5.0.4_official_release.rdfs.xml",
        "cidoc/cidoc_crm_v6.2.rdfs.xml",
        "cidoc/CIDOC_CRM_v7.1.2.rdf",
        "cidoc/CRMdig_v3.2.1.rdfs.xml"
      })
  void aVocabularyTakesRandomChanges(String name) throws IOException {
    kit.assertRandomChanges(Shared.file("data/" + name), SEED, SpliceKit.changeCount(4));
  }

  @Test
  void dbpediaTakesRandomChanges(@TempDir Path folder) throws IOException {
    kit.assertRandomChanges(unzip("dbpedia-ontology.owl", folder), SEED, SpliceKit.changeCount(1));
  }

  @Test
  void schemaOrgTakesRandomChanges(@TempDir Path folder) throws IOException {
    kit.assertRandomChanges(unzip("schemaorg-30.0.rdf", folder), SEED, SpliceKit.changeCount(1));
  }

  @Test
  void anOwlApiFileTakesRandomChanges(@TempDir Path folder) throws Exception {
    unpack("edit/po.tar.xz", folder);
    kit.assertRandomChanges(
        folder.resolve("imports/ro_import.owl"), SEED, SpliceKit.changeCount(8));
  }

  @Test
  void eachTripleOfTheW3cSuiteCanGoAndComeBack(@TempDir Path folder) throws Exception {
    List<Executable> checks = new ArrayList<>();
    for (Path file : w3cFiles(folder)) {
      checks.add(() -> assertAll(file.toString(), () -> deleteAndRestoreEachTriple(file)));
    }
    assertAll(checks);
  }

  @Test
  void theW3cSuiteTakesRandomChanges(@TempDir Path folder) throws Exception {
    int count = Math.min(20, SpliceKit.changeCount(1));
    List<Executable> checks = new ArrayList<>();
    for (Path file : w3cFiles(folder)) {
      long seed = SEED + checks.size();
      // The usual judge has another base for the files that state none.
      checks.add(
          () ->
              kit.judgedBy(RdfXmlRealFilesTest::lines)
                  .assertRandomChanges(withClasses(file), seed, count));
    }
    assertAll(checks);
  }

  /** Makes classes of the file's subjects and of two more, since the random changes need some. */
  private Path withClasses(Path file) throws IOException {
    Document document = read(Files.readAllBytes(file));
    StringBuilder classes =
        new StringBuilder(
            "<http://example.org/c/A> a owl:Class . <http://example.org/c/B> a owl:Class .");
    IntStream.range(0, document.size())
        .mapToObj(row -> document.quad(row).getSubject())
        .filter(Node::isURI)
        .forEach(subject -> classes.append(" <" + subject.getURI() + "> a owl:Class ."));
    return Files.writeString(file, kit.edit(Files.readString(file), "", classes.toString()));
  }

  private static Set<String> lines(byte[] bytes) {
    Document document = read(bytes);
    return IntStream.range(0, document.size())
        .mapToObj(row -> document.quad(row).toString())
        .collect(Collectors.toSet());
  }

  private static Document read(byte[] bytes) {
    return RdfReader.parse(bytes, "file.rdf", Syntax.RDFXML, warning -> {});
  }

  private void deleteAndRestoreEachTriple(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Document whole = read(bytes);
    for (int row = 0; row < whole.size(); row++) {
      Patch patch = new Patch(List.of(whole.quad(row)), List.of());
      byte[] less = kit.edit(bytes, new FileChange(whole, patch));
      assertEquals(
          Patch.EMPTY, DocumentDifference.between(whole.apply(patch).canonical(), read(less)));
      byte[] again =
          kit.edit(less, new FileChange(read(less), DocumentDifference.between(read(less), whole)));
      assertEquals(lines(bytes), lines(again));
    }
  }

  private static List<Path> w3cFiles(Path folder) throws Exception {
    unpack("w3c/rdf11-tests.tar.gz", folder);
    try (Stream<Path> all = Files.walk(folder)) {
      List<Path> files =
          all.filter(file -> file.toString().endsWith(".rdf"))
              .filter(file -> Files.exists(Path.of(file.toString().replaceFirst("rdf$", "nt"))))
              .filter(file -> !file.getFileName().toString().startsWith("error"))
              .sorted()
              .toList();
      assertTrue(files.size() > 100);
      return files;
    }
  }

  private static void unpack(String name, Path folder) throws Exception {
    String archive = Shared.file("data/" + name).toString();
    assertEquals(
        0, new ProcessBuilder("tar", "xf", archive, "-C", folder.toString()).start().waitFor());
  }

  private static Path unzip(String name, Path folder) throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(Shared.file("data/vocab/" + name + ".gz")))) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }
}
