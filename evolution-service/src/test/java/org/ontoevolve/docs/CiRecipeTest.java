package org.ontoevolve.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.cli.Main;

/** Runs the script of docs/ci.md in a repository, with this build as its {@code ontoevolve}. */
class CiRecipeTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  @TempDir Path folder;

  @Test
  void theScriptReportsTheEditAndFailsOnlyOnAViolation() throws Exception {
    String page = Files.readString(ROOT.resolve("docs/ci.md"));
    Files.writeString(folder.resolve("check.sh"), page.split("```sh\n", -1)[1].split("```", -1)[0]);
    Files.writeString(
        folder.resolve("ontoevolve"),
        "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"\n");
    Files.writeString(folder.resolve("zoo.obo"), withMetadata("zoo.obo"));
    String edited = withMetadata("zoo-edited.obo");
    assertThat(
            shell(
                "chmod +x ontoevolve && git init -q && git add zoo.obo && git -c user.name=test -c user.email=test@example.org commit -qm base"))
        .isZero();

    Files.writeString(folder.resolve("zoo.obo"), edited);
    assertThat(shell("sh check.sh zoo.obo HEAD")).isZero();
    assertThat(folder.resolve("report.md")).content().contains("ZOO:5 (orca)", "**Valid");

    Files.writeString(
        folder.resolve("zoo.obo"), edited.replace("name: animal\n", "name: animal\nis_a: ZOO:5\n"));
    assertThat(shell("sh check.sh zoo.obo HEAD")).isOne();
    assertThat(folder.resolve("report.md")).content().contains("**Invalid", "Repaired with 1 edit");
    assertThat(folder.resolve("violations.ttl")).content().contains("sh:focusNode");

    assertThat(shell(page.split("To take it: `", -1)[1].split("`", -1)[0])).isZero();
    assertThat(shell("ontoevolve validate zoo.obo --profile obo")).isZero();
  }

  /** The profile obo wants a title, a description and a license. */
  private static String withMetadata(String example) throws IOException {
    StringBuilder header = new StringBuilder("ontology: zoo\n");
    for (String tag : new String[] {"description", "license", "title"}) {
      header.append("property_value: http://purl.org/dc/terms/" + tag + " \"Zoo\" xsd:string\n");
    }
    return Files.readString(ROOT.resolve("examples/zoo").resolve(example))
        .replace("ontology: zoo\n", header);
  }

  private int shell(String command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
    builder.environment().put("PATH", folder + ":" + System.getenv("PATH"));
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    return builder
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start()
        .waitFor();
  }
}
