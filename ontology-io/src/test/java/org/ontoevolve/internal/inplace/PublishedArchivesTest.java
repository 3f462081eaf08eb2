package org.ontoevolve.internal.inplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.vocabulary.OWL2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.format.SourceFile;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.TextSource;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.testing.RandomChanges;
import org.ontoevolve.testing.Shared;
import org.ontoevolve.testing.SpliceKit;

/** The published files that the tests of the single splicers leave out. */
class PublishedArchivesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"cl", "pato", "po", "ro"})
  @EnabledIfSystemProperty(named = "allCases", matches = "true")
  void eachComponentAndImportWithClassesTakesRandomChanges(String project) throws Exception {
    String archive = Shared.file("data/edit/" + project + ".tar.xz").toString();
    assertThat(new ProcessBuilder("tar", "xf", archive, "-C", folder.toString()).start().waitFor())
        .isZero();
    List<Executable> checks = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      files
          .filter(file -> file.toString().matches(".*/(components|imports)/.*\\.owl"))
          .sorted()
          .forEach(file -> checks.add(() -> assertTakesChanges(file)));
    }
    assertThat(checks).isNotEmpty();
    assertAll(checks);
  }

  private static void assertTakesChanges(Path file) throws IOException {
    List<SourceFile> sources = new ArrayList<>();
    Document document = RdfReader.read(List.of(file), Map.of(), warning -> {}, sources::add);
    if (!TripleLookup.of(document).subjects(OwlTerms.TYPE, OWL2.Class.asNode()).isEmpty()) {
      Syntax syntax = sources.get(0).syntax();
      new SpliceKit(syntax, Splicers.of(syntax).orElseThrow())
          .assertRandomChanges(file, Long.getLong("seed", 12), SpliceKit.changeCount(1));
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "allCases", matches = "true")
  void schemaOrgAsJsonLdIsWrittenWholeAfterEachRandomChange() throws IOException {
    byte[] bytes =
        TextSource.of(Shared.file("data/vocab/schemaorg-30.0.jsonld.gz"))
            .text()
            .getBytes(StandardCharsets.UTF_8);
    RandomChanges changes = new RandomChanges(Long.getLong("seed", 12), Syntax.JSONLD);
    Document before = RdfReader.parse(bytes, "file", Syntax.JSONLD, warning -> {});
    for (int step = 0; step < SpliceKit.changeCount(1); step++) {
      Patch patch = changes.next(before);
      EditedFile file =
          new FileEditor("file", bytes, Syntax.JSONLD, new FileChange(before, patch)).edit();
      assertThat(file.notes()).singleElement().asString().contains("whole file");
      bytes = file.bytes();
      before = before.apply(patch).canonical();
    }
    Document found = RdfReader.parse(bytes, "file", Syntax.JSONLD, warning -> {});
    assertThat(DocumentDifference.between(before, found)).isEqualTo(Patch.EMPTY);
  }
}
