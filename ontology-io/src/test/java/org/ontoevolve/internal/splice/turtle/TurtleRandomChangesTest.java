package org.ontoevolve.internal.splice.turtle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.testing.Shared;
import org.ontoevolve.testing.SpliceKit;

class TurtleRandomChangesTest {
  private final SpliceKit kit = new SpliceKit(Syntax.TURTLE, new TurtleSplicer());
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"edit/gistCore.ttl.xz", "vocab/dcterms.ttl", "vocab/prov-o.ttl"})
  void publishedFilesTakeRandomChanges(String name) throws IOException {
    Path file = Shared.file("data/" + name);
    kit.assertRandomChanges(
        name.endsWith(".xz") ? unpacked(file) : file, 12, SpliceKit.changeCount(5));
  }

  @Test
  void aLargeVocabularyTakesRandomChanges() throws IOException {
    Path file = unpacked(Shared.file("data/vocab/schemaorg-30.0.ttl.gz"));
    kit.assertRandomChanges(file, 12, SpliceKit.changeCount(1));
  }

  @Test
  void statementsOfShapesCanBeDeletedOrGivenAnotherValue() throws IOException {
    changeEach(kit, Files.readString(Shared.file("data/shacl/dcat-ap-3.0.0-shapes.ttl")));
  }

  private Path unpacked(Path file) throws IOException {
    try (InputStream in =
        new CompressorStreamFactory()
            .createCompressorInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return Files.write(folder.resolve("file.ttl"), in.readAllBytes());
    }
  }

  @Test
  void eachStatementOfTheW3cSuitesCanBeDeletedOrGivenAnotherValue() throws IOException {
    Path archive = Shared.file("data/w3c/rdf11-tests.tar.gz");
    SpliceKit trig = new SpliceKit(Syntax.TRIG, new TurtleSplicer());
    List<String> failures = new ArrayList<>();
    try (var tar = new TarArchiveInputStream(new GZIPInputStream(Files.newInputStream(archive)))) {
      for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        String name = entry.getName();
        if (name.matches(".*rdf-(turtle|trig)/.*\\.(ttl|trig)")
            && !name.matches(".*(-bad-|manifest|reports).*")) {
          try {
            changeEach(name.endsWith(".ttl") ? kit : trig, new String(tar.readAllBytes(), UTF_8));
          } catch (AssertionError | RuntimeException e) {
            failures.add(name + ": " + e + "\n");
          }
        }
      }
    }
    assertEquals(List.of(), failures);
  }

  /** The kit fails an edit that does not read back as meant. */
  private static void changeEach(SpliceKit kit, String text) {
    Document document = kit.read(text);
    List<Quad> quads = IntStream.range(0, document.size()).mapToObj(document::quad).toList();
    kit.edit(text, new Patch(quads, List.of()));
    for (int at = 0; at < quads.size(); at += 1 + quads.size() / SpliceKit.changeCount(3)) {
      Quad quad = quads.get(at);
      Quad other =
          Quad.create(quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getSubject());
      kit.edit(text, new Patch(List.of(quad), List.of()));
      if (!quads.contains(other)) {
        kit.edit(text, new Patch(List.of(), List.of(other)));
        kit.edit(text, new Patch(List.of(quad), List.of(other)));
      }
    }
  }
}
