package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.cli.Main;

class ProfileCommandTest {
  private final StringWriter printed = new StringWriter();

  private int run(String... arguments) {
    printed.getBuffer().setLength(0);
    return Main.run(arguments, new PrintWriter(printed), new PrintWriter(printed));
  }

  @Test
  void aPrintedProfileCanBeRelaxedAndUsedInItsPlace(@TempDir Path folder) throws IOException {
    String kb =
        Files.writeString(
                folder.resolve("kb.ttl"),
                "prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#>\n<urn:x:a> rdfs:label 'leaf' . <urn:x:b> rdfs:label 'leaf' .")
            .toString();
    assertThat(run("profile", "OBO")).isZero();
    Path copy = Files.writeString(folder.resolve("my-obo.ded"), printed.toString());
    assertThat(run("validate", kb, "--profile", "el", "--constraints", copy.toString())).isOne();

    Files.writeString(
        copy,
        Files.readString(copy).replace("constraint duplicate_label", "warning duplicate_label"));

    assertThat(run("validate", kb, "--profile", "el", "--constraints", copy.toString(), "--full"))
        .isZero();
    assertThat(printed.toString()).contains("Two terms must not share a label");
  }

  @Test
  void aProfileWithoutAFileIsRefusedWithTheChoices() {
    assertThat(run("profile", "el")).isEqualTo(2);
    assertThat(printed.toString()).contains("choose obo, skos, rdfs, strict or ontoclean");
  }
}
