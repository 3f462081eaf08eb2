package org.ontoevolve.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds docs/engine.md to the code that it describes. */
class EnginePageTest {
  private static final Path ROOT = Path.of("..");

  @Test
  void everyClassThatThePageNamesExists() throws IOException {
    List<String> files = new ArrayList<>();
    for (String module : modules()) {
      try (Stream<Path> sources = Files.walk(ROOT.resolve(module).resolve("src/main/java"))) {
        sources.forEach(file -> files.add(file.getFileName().toString().replace(".java", "")));
      }
    }
    assertThat(matches("docs/engine.md", "`([A-Z]\\w*[a-z]\\w*)[`.]"))
        .isNotEmpty()
        .filteredOn(name -> !files.contains(name))
        .isEmpty();
  }

  @Test
  void theTableHasARowForEachModule() throws IOException {
    assertThat(matches("docs/engine.md", "(?m)^\\| `([a-z-]+)` \\|"))
        .containsExactlyInAnyOrderElementsOf(modules());
  }

  private static List<String> modules() throws IOException {
    return matches("pom.xml", "<module>(.*)</module>");
  }

  private static List<String> matches(String file, String regex) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(ROOT.resolve(file)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
