package org.ontoevolve.internal.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.rdf.Fixtures.EXTENSIONS;
import static org.ontoevolve.internal.rdf.Fixtures.lines;
import static org.ontoevolve.internal.rdf.Fixtures.read;
import static org.ontoevolve.internal.rdf.Fixtures.written;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.format.FormatSniffer;
import org.ontoevolve.testing.Shared;

class PublishedFilesTest {
  private static final int SMALL = 2500;
  private static final int LARGE = 1_000_000;

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everyFileComesBackAsTheSameGraph() throws IOException {
    try (Stream<Path> files = Files.walk(Shared.file("data").toRealPath())) {
      return files.filter(PublishedFilesTest::isChecked).sorted().toList().stream()
          .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)));
    }
  }

  /** OBO has tests of its own, and the largest files wait for {@code -DallCases=true}. */
  private static boolean isChecked(Path file) {
    Syntax syntax = FormatSniffer.syntaxOfName(file.toString());
    return syntax != null
        && syntax != Syntax.OBO
        && (Boolean.getBoolean("allCases") || file.toFile().length() < LARGE);
  }

  private void check(Path file) {
    Document document = read(file);
    Path copy = written(document, folder.resolve(file.getFileName().toString().replace(".gz", "")));
    assertThat(sameForJena(file, copy)).as("isomorphic").isTrue();
    if (document.size() < SMALL) {
      for (String extension : EXTENSIONS) {
        Path other = written(document, folder.resolve("other." + extension));
        assertThat(lines(read(other))).as(extension).isEqualTo(lines(document));
      }
      assertThat(read(copy).prefixes()).containsAllEntriesOf(document.prefixes());
    }
  }

  private static boolean sameForJena(Path first, Path second) {
    DatasetGraph left = jena(first);
    DatasetGraph right = jena(second);
    return left.size() == right.size()
        && left.getDefaultGraph().isIsomorphicWith(right.getDefaultGraph())
        && Iter.allMatch(
            left.listGraphNodes(),
            name -> left.getGraph(name).isIsomorphicWith(right.getGraph(name)));
  }

  private static DatasetGraph jena(Path file) {
    DatasetGraph dataset = DatasetGraphFactory.create();
    RDFParser.source(file.toString()).base(IriChecks.DEFAULT_BASE).parse(dataset);
    return dataset;
  }
}
