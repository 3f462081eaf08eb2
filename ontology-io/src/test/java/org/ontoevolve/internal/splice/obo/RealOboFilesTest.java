package org.ontoevolve.internal.splice.obo;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.testing.Shared;
import org.ontoevolve.testing.SpliceKit;
import org.tukaani.xz.XZInputStream;

/** Random changes to published files need no rewriting, and give what the normal form says. */
class RealOboFilesTest {
  @TempDir Path folder;

  @Test
  void theGoSlimTakesRandomChanges() throws IOException {
    assertTakesChanges(open("go/goslim_generic.obo"), 3);
  }

  @Test
  @EnabledIfSystemProperty(named = "allCases", matches = "true")
  void patoTakesRandomChanges() throws IOException {
    assertTakesChanges(member("pato", "pato-edit.obo"), 2);
  }

  @Test
  @EnabledIfSystemProperty(named = "allCases", matches = "true")
  void thePlantOntologyTakesRandomChanges() throws IOException {
    assertTakesChanges(member("po", "plant-ontology.obo"), 2);
  }

  @Test
  @EnabledIfSystemProperty(named = "allCases", matches = "true")
  void psiMsTakesRandomChanges() throws IOException {
    assertTakesChanges(new XZInputStream(open("edit/psi-ms.obo.xz")), 2);
  }

  @Test
  @EnabledIfSystemProperty(named = "allCases", matches = "true")
  void theGeneOntologyTakesRandomChanges() throws IOException {
    assertTakesChanges(new GZIPInputStream(open("go/go-2013-07-13.obo.gz")), 1);
  }

  private static InputStream open(String name) throws IOException {
    return Files.newInputStream(Shared.file("data/" + name));
  }

  private static InputStream member(String archive, String name) throws IOException {
    var tar = new TarArchiveInputStream(new XZInputStream(open("edit/" + archive + ".tar.xz")));
    TarArchiveEntry entry = tar.getNextEntry();
    while (entry != null && !Path.of(entry.getName()).endsWith(name)) {
      entry = tar.getNextEntry();
    }
    assertNotNull(entry, name);
    return tar;
  }

  private void assertTakesChanges(InputStream content, int few) throws IOException {
    Path file = folder.resolve("edit.obo");
    try (content) {
      Files.copy(content, file);
    }
    new SpliceKit(Syntax.OBO, new OboSplicer())
        .assertRandomChanges(file, Long.getLong("seed", 12), SpliceKit.changeCount(few));
  }
}
