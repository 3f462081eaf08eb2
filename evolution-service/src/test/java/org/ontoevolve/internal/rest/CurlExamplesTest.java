package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the sessions of the pages about the service in one shell. In their output, "..." stands for
 * any text.
 */
class CurlExamplesTest {
  private static final Pattern SESSION =
      Pattern.compile("```shell-session\n(.*?)```", Pattern.DOTALL);
  private static final Pattern STEP =
      Pattern.compile("^\\$ ((?:.*\\\\\n)*.*)\n((?:(?!\\$ ).*\n)*)", Pattern.MULTILINE);
  private static final String MARK = "@@@";

  @Test
  @Timeout(120)
  void eachCommandPrintsWhatThePageShows(@TempDir Path folder) throws Exception {
    assumeTrue(
        new ProcessBuilder("sh", "-c", "command -v curl").start().waitFor() == 0,
        "curl is missing");
    Path root = Path.of("..").toAbsolutePath();
    List<MatchResult> steps =
        SESSION
            .matcher(
                Files.readString(root.resolve("docs/rest.md"))
                    + Files.readString(root.resolve("docs/sparql.md"))
                    + Files.readString(root.resolve("docs/live.md"))
                    + Files.readString(root.resolve("docs/review.md")))
            .results()
            .flatMap(session -> STEP.matcher(session.group(1)).results())
            .toList();
    assertThat(steps).hasSizeGreaterThan(10);
    String script =
        steps.stream()
            .map(step -> step.group(1) + "\necho " + MARK + "\n")
            .collect(Collectors.joining());
    FileUtils.copyDirectory(root.resolve("examples").toFile(), folder.resolve("examples").toFile());
    ProcessBuilder shell =
        new ProcessBuilder(
                "sh", "-c", script.replace("http://localhost:8080", Servers.shared().url()))
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell.environment().put("no_proxy", "*");
    String[] printed =
        new String(shell.start().getInputStream().readAllBytes(), UTF_8).split(MARK, -1);
    for (int i = 0; i < steps.size(); i++) {
      assertThat(squeezed(printed[i]))
          .as(steps.get(i).group(1))
          .matches(
              Stream.of(squeezed(steps.get(i).group(2)).split("\\.\\.\\.", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(".*")));
    }
  }

  private static String squeezed(String text) {
    return text.replaceAll("\\s+", "");
  }
}
