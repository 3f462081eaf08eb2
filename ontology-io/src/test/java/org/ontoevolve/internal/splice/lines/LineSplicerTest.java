package org.ontoevolve.internal.splice.lines;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.TextSource;
import org.ontoevolve.testing.Shared;
import org.ontoevolve.testing.SpliceKit;

class LineSplicerTest {
  private final SpliceKit triples = new SpliceKit(Syntax.NTRIPLES, new LineSplicer());
  private final SpliceKit quads = new SpliceKit(Syntax.NQUADS, new LineSplicer());

  @Test
  void aSortedFileStaysSorted() {
    triples.assertEditsBothWays(
        """
        # A comment.
        <x:a> <x:p> <x:b> .
        <x:a> <x:p> <x:d> .
        <x:e> <x:p> "one" .
        """,
        """
        # A comment.
        <x:a> <x:p> <x:d> .
        <x:a> <x:p> <x:f> .
        <x:c> <x:p> "two\\nlines" .
        <x:c> <x:q> <x:a> .
        <x:e> <x:p> "one" .
        """);
  }

  @Test
  void inAnUnsortedFileALineTakesThePlaceOfTheOneThatItReplaces() {
    triples.assertEditsBothWays(
        "<x:z>\t<x:r>\t<x:b>.\n<x:z>\t<x:p>\t<x:b>.\n<x:z>\t<x:q>\t<x:b>.\n<x:a>\t<x:p>\t<x:b>.",
        "<x:z>\t<x:r>\t<x:b>.\n<x:z>\t<x:p>\t<x:c>.\n<x:z>\t<x:q>\t<x:b>.\n<x:a>\t<x:p>\t<x:b>.");
  }

  @Test
  void aStatementGoesHoweverOftenAndHoweverItIsSpelled() {
    triples.assertEdits(
        """
        <x:a> <x:p> "\\u0041" . # Why.
        <x:b> <x:p> "a . # \\" b" . <x:a> <x:p> "A" .
          <x:\\u0061>  <x:p>  "A"^^<http://www.w3.org/2001/XMLSchema#string>.
        """,
        "<x:b> <x:p> \"a . # \\\" b\" . \n");
  }

  @Test
  void blankNodesKeepTheirLabels() {
    String text = "<x:a> <x:p> _:one .\n_:one <x:q> <x:b> .\n";
    Node blank = triples.read(text).blank("one");
    Quad added =
        Quad.create(
            Quad.defaultGraphIRI,
            blank,
            NodeFactory.createURI("x:r"),
            NodeFactory.createBlankNode("one"));
    assertEquals(
        text + "_:one <x:r> _:one_2 .\n", triples.edit(text, new Patch(List.of(), List.of(added))));
  }

  @Test
  void aFileThatEscapesAllButAsciiGoesOnDoingSo() {
    triples.assertEditsBothWays(
        "<x:a> <x:p> \"\\u00E9\" .\n",
        "<x:a> <x:p> \"\\u00E9\" .\n<x:b> <x:p> \"\\U0001D6FC\" .\n");
  }

  @Test
  void aTripleLeavesOneGraphAndStaysInAnother() {
    quads.assertEditsBothWays(
        "<x:a> <x:p> <x:b> <x:g> .\n<x:a> <x:p> <x:b> <x:h> .\n", "<x:a> <x:p> <x:b> <x:h> .\n");
  }

  @Test
  void anEmptyFileTakesItsFirstLine() {
    triples.assertEditsBothWays("", "<x:a> <x:p> <x:b> .\n");
  }

  @Test
  void randomChangesToSchemaOrgReadAsTheNormalForm(@TempDir Path folder) throws IOException {
    quads.assertRandomChanges(
        unpacked("data/vocab/schemaorg-30.0.nq.gz", folder), 1, SpliceKit.changeCount(4));
  }

  @Test
  @EnabledIfSystemProperty(named = "allCases", matches = "true")
  void randomChangesToGoReadAsTheNormalForm(@TempDir Path folder) throws IOException {
    triples.assertRandomChanges(
        unpacked("data/go/go-2013-07-13.nt.gz", folder),
        Long.getLong("seed", 1),
        SpliceKit.changeCount(2));
  }

  private static Path unpacked(String name, Path folder) throws IOException {
    return Files.writeString(folder.resolve("file"), TextSource.of(Shared.file(name)).text());
  }
}
