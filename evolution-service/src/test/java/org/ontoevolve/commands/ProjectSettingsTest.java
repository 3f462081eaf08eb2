package org.ontoevolve.commands;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectSettingsTest extends Commands {
  private static final String CLASH = ":A owl:disjointWith :B . :x a :A , :B .";

  private Path settings(String text) {
    return file("ontoevolve.yaml", text);
  }

  @Test
  void settingsApplyUntilAFlagOverridesThemAndTheReportNamesThem() throws IOException {
    Path yaml =
        Files.writeString(settings(""), "# ours\r\nProfile: owl\r\nmax-level: 9\r\n", UTF_16);
    Path kb = kb(CLASH);
    assertThat(validate(kb).status()).isEqualTo("invalid");
    assertThat(validate(kb).json().get("settings").getAsString())
        .isEqualTo(yaml.toRealPath().toString());
    assertThat(run("validate", kb).out()).contains("Settings: " + yaml.toRealPath());
    assertThat(validate(kb, "--profile", "rdfs").status()).isEqualTo("valid");
    assertThat(validate(kb, "--settings", "none").json().has("settings")).isFalse();
    assertThat(validate(kb, "--settings", file("other.yaml", "")).status()).isEqualTo("valid");
  }

  @Test
  void settingsAboveAFileCountOnlyWithinItsRepository() throws IOException {
    Files.createDirectories(folder.resolve("src/ontology"));
    Path kb = rdf("src/ontology/kb.ttl", CLASH);
    file(
        "shapes.ttl",
        "[] <http://www.w3.org/ns/shacl#targetNode> <http://example.org/x> ;"
            + " <http://www.w3.org/ns/shacl#class> <http://example.org/C> .");
    settings("constraints:\n  - shapes.ttl\n");
    assertThat(validate(kb).status()).isEqualTo("valid");
    Files.createDirectory(folder.resolve(".git"));
    assertThat(validate(kb).status()).isEqualTo("invalid");
    file("src/.git", "gitdir: elsewhere");
    assertThat(validate(kb).status()).isEqualTo("valid");
  }

  @Test
  void aTypedFlagOverridesTheSettingThatItExcludes() {
    settings("markdown: yes\nprotect:\n  - owl:\n  - ':B'\n");
    assertThat(evolve(kb(":A < :B ."), "--add", ":C < :A").patch()).containsExactly("+C < A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "profil: owl|did you mean profile?",
        "profile: owll|owll",
        "shacl-report: report.ttl|writes a file",
        "in-place: true|writes a file",
        "out: new.ttl|writes a file",
        "delete: ex:A|a single run",
        "max-level: high|'high' is not an int",
        "time-limit: -1|takes a number of seconds",
        "repair: perhaps|true or false",
        "constraints: absent.ded|there is no file",
        "ordering: [a, b]|one value",
        "catalog:|has no value",
        "full: false|line 1 already",
        "protect: bfo:|in quotes",
        "<<<<<<< HEAD|a merge is unfinished"
      })
  void aBadSettingIsAnErrorAtItsLine(String line, String cause) {
    settings("full: true\n" + line + "\n");
    Outcome outcome = evolve(kb(":A < :B ."), "--add", ":C < :A");
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("ontoevolve.yaml, line 2: ", cause);
  }
}
