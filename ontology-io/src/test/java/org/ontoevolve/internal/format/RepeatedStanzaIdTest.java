package org.ontoevolve.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.obo.RepeatedStanzaId;

class RepeatedStanzaIdTest {
  @Test
  void anIdOnSeveralStanzasOfAnyKindIsGivenWithAllItsLines(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("twice.obo");
    Files.writeString(
        file,
        "ontology: x\n\n[Term]\nid: X:1\n\n[Term]\nid: X:2\n\n[Term]\nid: X:1 ! again\n\n[Instance]\nid: X:1\n");
    List<String> warnings = new ArrayList<>();
    List<SourceFile> sources = new ArrayList<>();

    RdfReader.read(List.of(file), Map.of(), warnings::add, sources::add);

    assertThat(sources.get(0).repeatedIds())
        .containsExactly(new RepeatedStanzaId("X:1", List.of(4L, 10L, 13L)));
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("twice.obo", "X:1", "lines 4, 10 and 13");
  }
}
