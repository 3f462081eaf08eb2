package org.ontoevolve.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.cli.Main;

/** Runs the script of docs/ci.md in a repository, with this build as its {@code ontoevolve}. */
class CiRecipeTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  @TempDir Path folder;

  private String page = "";

  @BeforeEach
  void install() throws IOException {
    page = Files.readString(ROOT.resolve("docs/ci.md"));
    Files.writeString(folder.resolve("check.sh"), page.split("```sh\n", -1)[1].split("```", -1)[0]);
    Files.writeString(
        folder.resolve("ontoevolve"),
        "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "
            + Main.class.getName()
            + " \"$@\"\n");
  }

  @Test
  void theScriptReportsTheEditAndFailsOnlyOnAViolation() throws Exception {
    Files.writeString(folder.resolve("zoo.obo"), withMetadata("zoo.obo"));
    String edited = withMetadata("zoo-edited.obo");
    commit("zoo.obo");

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

  @Test
  @EnabledIfSystemProperty(named = "allCases", matches = "true")
  void theReportShowsAShapesMessageAsCode() throws Exception {
    String prefixes =
        """
        @prefix : <http://example.org/> . @prefix sh: <http://www.w3.org/ns/shacl#> .
        @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
        """;
    Files.writeString(
        folder.resolve("shapes.ttl"),
        prefixes
            + """
            :S sh:targetClass :Dataset ; sh:property [ sh:path :issued ; sh:datatype xsd:date ] ,
              [ sh:path :title ; sh:minCount 1 ; sh:message "Ask @owner\\n```\\n<b>for</b> a [title](x)" ] .
            """);
    Files.writeString(folder.resolve("data.ttl"), prefixes + ":d :issued '2020-01-31' .");
    commit("data.ttl");
    Files.writeString(
        folder.resolve("data.ttl"), prefixes + ":d a :Dataset ; :issued '2020-01-31' .");

    assertThat(shell("sh check.sh data.ttl HEAD --shapes shapes.ttl")).isOne();

    String report = Files.readString(folder.resolve("report.md"));
    assertThat(report).contains("Ask @owner", "<b>for</b> a [title](x)");
    assertThat(report.replaceAll("(?s)(?<!`)(`++).*?(?<!`)\\1(?!`)", ""))
        .as("what is not set as code")
        .contains("Invalid")
        .doesNotContain("@owner", "<b>", "[title]", "`");
    assertThat(folder.resolve("violations.ttl")).content().contains("Ask @owner");
    assertThat(folder.resolve("fix.rdfp")).content().contains("#date>");
  }

  private void commit(String file) throws IOException, InterruptedException {
    String git = "git -c user.name=test -c user.email=test@example.org";
    assertThat(
            shell(
                "chmod +x ontoevolve && git init -q && git add %s && %s commit -qm base"
                    .formatted(file, git)))
        .isZero();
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
