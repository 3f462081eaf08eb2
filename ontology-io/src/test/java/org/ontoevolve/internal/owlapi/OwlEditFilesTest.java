package org.ontoevolve.internal.owlapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.manchester.ManchesterSplicer;
import org.ontoevolve.testing.Shared;
import org.ontoevolve.testing.SpliceKit;
import org.tukaani.xz.XZInputStream;

class OwlEditFilesTest {
  @TempDir Path folder;

  private Path unpacked() throws IOException {
    try (var in =
        new XZInputStream(Files.newInputStream(Shared.file("data/edit/oeo-model.omn.xz")))) {
      return Files.write(folder.resolve("oeo-model.omn"), in.readAllBytes());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FUNCTIONAL", "MANCHESTER", "OWLXML"})
  void theOpenEnergyOntologyKeepsEveryTriple(Syntax syntax) throws IOException {
    Document document = RdfReader.read(List.of(unpacked()), warning -> {});
    Document again = RdfReader.parse(write(document, syntax), "a.owl", warning -> {});
    assertThat(write(again, Syntax.NTRIPLES)).isEqualTo(write(document, Syntax.NTRIPLES));
  }

  @Test
  void randomChangesAreSplicedIntoTheOpenEnergyOntology() throws IOException {
    new SpliceKit(Syntax.MANCHESTER, new ManchesterSplicer())
        .assertRandomChanges(unpacked(), 1, SpliceKit.changeCount(2));
  }

  private static String write(Document document, Syntax syntax) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RdfWriter.stream(document, syntax, out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
