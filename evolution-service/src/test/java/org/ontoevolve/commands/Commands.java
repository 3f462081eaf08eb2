package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.cli.Main;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.testing.Fixtures;

/** Runs the command line on files in a temporary folder, in the shorthand of {@link Fixtures}. */
abstract class Commands {
  @TempDir Path folder;

  static Outcome run(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] line =
        flat(words).map(word -> Fixtures.expand(word.toString())).toArray(String[]::new);
    int exit = Main.run(line, new PrintWriter(out), new PrintWriter(err));
    return new Outcome(exit, out.toString(), err.toString());
  }

  private static Stream<Object> flat(Object word) {
    return word instanceof Object[] more
        ? Arrays.stream(more).flatMap(Commands::flat)
        : Stream.of(word);
  }

  static Outcome evolve(Path kb, Object... options) {
    return run("evolve", kb, "--json", options);
  }

  static Outcome repair(Path kb, Object... options) {
    return run("repair", kb, "--json", options);
  }

  static Outcome validate(Path kb, Object... options) {
    return run("validate", kb, "--json", options);
  }

  Path kb(String shorthand) {
    return rdf("kb.ttl", shorthand);
  }

  /** A knowledge base in the syntax of an extension. */
  Path kb(String shorthand, String extension) {
    Path file = folder.resolve("kb." + extension);
    OutputTarget.ontology(file).with(Fixtures.document(shorthand)).write();
    return file;
  }

  Path rdf(String name, String shorthand) {
    return file(name, Fixtures.PREFIXES + Fixtures.expand(shorthand));
  }

  Path ded(String text) {
    return file("own.ded", "prefix : <http://example.org/>\n" + text);
  }

  Path file(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The triples of a file as Jena reads them, by their local names. */
  static List<String> triples(Path file) {
    return RDFParser.source(file).toDatasetGraph().stream()
        .map(quad -> Fixtures.brief(quad.asTriple()))
        .toList();
  }

  static void assertHolds(Path file, String shorthand) {
    Graph expected =
        RDFParser.fromString(Fixtures.PREFIXES + Fixtures.expand(shorthand), Lang.TURTLE).toGraph();
    assertThat(RDFParser.source(file).toGraph().isIsomorphicWith(expected))
        .as("%s should be the graph %s", triples(file), shorthand)
        .isTrue();
  }
}
