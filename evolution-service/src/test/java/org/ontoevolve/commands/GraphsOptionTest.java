package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.ontoevolve.testing.Fixtures;

class GraphsOptionTest extends Commands {
  @Test
  void separateGraphsKeepATripleThatIsDeletedWithoutOne() throws IOException {
    Path kb = file("kb.trig", Fixtures.PREFIXES + ":a :p :b . :g { :a :p :b }");
    Path out = kb.resolveSibling("out.nq");
    evolve(kb, "--delete", ":a :p :b", "--graphs", "separate", "--out", out);
    assertThat(Files.readAllLines(out))
        .singleElement()
        .asString()
        .endsWith("/b> <http://example.org/g> .");
  }
}
