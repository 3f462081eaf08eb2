package org.ontoevolve.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.Constraints;
import org.ontoevolve.internal.cli.Main;

/** Runs the examples of the README and of the pages under docs/. */
class DocsTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

  @TestFactory
  Stream<DynamicTest> eachCommandPrintsWhatItsPageShows() throws IOException {
    List<String> sessions = blocks("console");
    assertThat(sessions).isNotEmpty();
    return sessions.stream()
        .map(session -> session.split("\n", 2))
        .map(lines -> dynamicTest(lines[0], () -> assertThat(run(lines[0])).isEqualTo(lines[1])));
  }

  @Test
  void theConstraintsOnThePagesParse() throws IOException {
    assertThat(blocks("ded")).isNotEmpty().allSatisfy(Constraints.profile("rdfs")::withText);
    assertThat(blocks("ded-statements"))
        .isNotEmpty()
        .allSatisfy(Constraints.profile("el")::withText);
  }

  @Test
  void theJavaExampleCompilesAndMovesTheWhale(@TempDir Path scratch) throws Exception {
    Path source = ROOT.resolve("examples/java/Example.java");
    assertThat(blocks("java")).contains(Files.readString(source));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-d", scratch.toString(), source.toString()))
        .isZero();

    Path out = scratch.resolve("zoo.nt");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {scratch.toUri().toURL()})) {
      String[] arguments = {ROOT.resolve("examples/zoo/zoo.ttl").toString(), out.toString()};
      loader
          .loadClass("Example")
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    }

    assertThat(Files.readAllLines(out))
        .filteredOn(line -> line.startsWith("<http://example.org/zoo/Whale>"))
        .anyMatch(line -> line.contains("Mammal"))
        .noneMatch(line -> line.contains("Fish"));
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path page : pages()) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        assertThat(page.resolveSibling(link.group(1))).as("a link in %s", page).exists();
      }
    }
  }

  private static String run(String commandLine) {
    String[] arguments =
        WORD.matcher(commandLine)
            .results()
            .skip(2)
            .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
            .map(word -> word.startsWith("examples/") ? ROOT.resolve(word).toString() : word)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    Main.run(arguments, new PrintWriter(out), new PrintWriter(new StringWriter()));
    return out.toString();
  }

  private static List<String> blocks(String language) throws IOException {
    Pattern block = Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL);
    List<String> blocks = new ArrayList<>();
    for (Path page : pages()) {
      block.matcher(Files.readString(page)).results().forEach(found -> blocks.add(found.group(1)));
    }
    return blocks;
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), files.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }
}
