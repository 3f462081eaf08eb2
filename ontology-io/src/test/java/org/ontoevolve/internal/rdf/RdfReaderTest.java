package org.ontoevolve.internal.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.rdf.Fixtures.EX;
import static org.ontoevolve.internal.rdf.Fixtures.PREFIXES;
import static org.ontoevolve.internal.rdf.Fixtures.iri;
import static org.ontoevolve.internal.rdf.Fixtures.lines;
import static org.ontoevolve.internal.rdf.Fixtures.quads;
import static org.ontoevolve.internal.rdf.Fixtures.read;
import static org.ontoevolve.internal.rdf.Fixtures.xml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfReader;

class RdfReaderTest {
  private static final String LINE = "<urn:x:a> <urn:x:p> <urn:x:b> .\n";

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  static Stream<String[]> faults() {
    return Stream.of(
        fault("a.ttl", PREFIXES + ":a :p 1 .\n:a :p .\n", "a.ttl, line 3: "),
        fault("a.owl", PREFIXES + ":a :p 1 .\n:a olw:p 1 .", "line 3: unknown prefix olw:"),
        fault("a.ttl", PREFIXES + ":a :p 'open\n:b :p 1 .", "line 2: Broken token"),
        fault("a.ttl", PREFIXES + ":a :p :cutShor", "line 2: "),
        fault("a.ttl", PREFIXES + ":a :p <<( :a :p :b )>> .", "line 2: RDF 1.2"),
        fault("a.ttl", PREFIXES + ":a :p " + "[ :p ".repeat(100_000), "line 2: the nesting"),
        fault("a.nt", LINE.repeat(5000) + "<urn:x:a> <urn:x:p> .\n", "line 5001: "),
        fault("a.nt", "<urn:x:a> <urn:x:p>\n" + LINE + "<urn:x:b> .\n", "line 2: "),
        fault(
            "a.nt",
            LINE + "<urn:x:a b> <urn:x:p> <urn:x:b> .\n",
            "line 2: Bad character in IRI (space): <urn:x:a"),
        fault("a.rdf", xml("", "<ex:A>\n</ex:B>"), "line 3: "),
        fault("a.rdf", xml("", "<ex:A rdf:about='" + EX + "a b'/>"), "line 2: <" + EX + "a b>"),
        fault("a.owl", "<Ontology xmlns='" + SyntaxVocabulary.OWL + "'><A/></Ontology>", "OWL/XML"),
        fault("a.owl", "Prefix(:=<urn:x:>)\nOntology(", "functional"),
        fault("a.owl", "format-version: 1.2\n[Term]\nname: x\n", "must start with its id"),
        fault("a.ttl", "\n<!DOCTYPE html>\n<html>", "HTML"),
        fault(
            "a.rdf",
            xml("", "<ex:A><ex:p xml:lang='en_US'>x</ex:p></ex:A>"),
            "line 2: the language tag"),
        fault("a.owl", "ex:a ex:p 1 .", "line 1: unknown prefix ex:"),
        fault("a.json", "{\"@id\": \"urn:x:a\", \"@type\": \"My Class\"}", "bad IRI <My Class>"),
        fault("a.json", "{\"@id\": \"urn:x:a\", \"_:p\": 1}", "blank node is used as a predicate"),
        fault("a.xml", "<?xml version='1.0'?><project/>", "not RDF/XML"),
        fault("a.json", "{\"@id\": \"urn:x:a\",\n\"urn:x:p\" 1}", "line 2: not valid JSON"),
        fault("a.json", "{\"@id\": \"urn:x:a\"}\n{}", "line 2: not valid JSON"),
        fault("a.json", "{\"@id\": 5}", "not valid JSON-LD"),
        fault("a.json", "{\n\"@id\": \"a b\", \"urn:x:p\": 1}", "line 2: bad IRI <a b>"),
        fault("a.json", "{\"urn:x:p\":".repeat(100_000), "line 1: the nesting"));
  }

  private static String[] fault(String name, String text, String message) {
    return new String[] {name, text, message};
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("faults")
  void aFaultIsNamedWithItsPlace(String name, String text, String message) {
    assertThatThrownBy(() -> parse(text, name))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(name)
        .hasMessageContaining(message);
  }

  @Test
  void aMissingFileAndADirectoryAreNamed() {
    assertThatThrownBy(() -> read(folder.resolve("a.ttl")))
        .hasMessageEndingWith("a.ttl: no such file");
    assertThatThrownBy(() -> read(folder)).hasMessageContaining("is a directory");
  }

  @Test
  void badIrisAreKeptAndTheirWarningsCapped() {
    String text =
        IntStream.range(0, 50)
            .mapToObj(line -> "<urn:x:a|" + line + "> <urn:x:p> \"1\" .\n")
            .collect(Collectors.joining());
    assertThat(parse(text, "a.nt").size()).isEqualTo(50);
    assertThat(warnings)
        .hasSize(11)
        .startsWith("a.nt, line 1: bad IRI <urn:x:a|0>: it contains the character '|'")
        .endsWith("a.nt: 40 more warnings are not shown");
  }

  @Test
  void jsonLdLosesNothingInSilence() {
    Document document =
        parse(
            """
        {"@context": {"ex": "http://example.org/"}, "@id": "ex:a",
         "ex:p": {"@id": "ex:b c"},
         "undefined": 1,
         "ex:q": {"@value": "x", "@language": "not a tag"},
         "ex:r": 1, "ex:r": 2}
        """,
            "a.jsonld");
    assertThat(document.terms().find(iri("b c"))).isNotEqualTo(TermDictionary.NONE);
    assertThat(String.join("\n", warnings))
        .contains(
            "line 2: bad IRI <" + EX + "b c>",
            "line 3: the key \"undefined\"",
            "line 4: Language tag",
            "line 5: the key \"ex:r\" is given twice");
  }

  @Test
  void relativeIrisDoNotDependOnTheFilesNameOrSyntax() {
    Document document = parse("<#a> <" + EX + "p> <b> .", "one/a.ttl");
    assertThat(warnings).singleElement().asString().contains("line 1: the relative IRI <#a>");
    assertThat(
            lines(
                parse(
                    xml(
                        "",
                        "<rdf:Description rdf:ID='a'><ex:p rdf:resource='b'/></rdf:Description>"),
                    "two/b.rdf")))
        .isEqualTo(lines(document));
  }

  @Test
  void aMisnamedRelativeOfTurtleIsReadWithAWarning() {
    assertThat(
            parse(LINE + PREFIXES + ":a :p '''\n" + LINE.replace(":a", ":c") + "''' .", "a.nt")
                .size())
        .isEqualTo(2);
    assertThat(warnings)
        .containsExactly("a.nt, line 2: not valid N-Triples, so the file is read as Turtle");
  }

  @Test
  void plainAndOtherLinesOfNTriplesReadAsTheyDoInTurtle() {
    Random random = new Random(5);
    List<String> objects =
        List.of(
            "<urn:x:b>",
            "<urn:x:é>",
            "_:b",
            "\"\"",
            "\"a . b\"",
            "\"a\\\"\"",
            "\"é\"@fr",
            "\"1\"^^<urn:x:t>",
            "\"a\" . # \"b\" .\n<urn:x:a> <urn:x:p> <urn:x:b>",
            "\n<urn:x:c>",
            "\"" + "x".repeat(70_000) + "\"");
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 500; line++) {
      text.append("<urn:x:" + line + "> <urn:x:p> " + objects.get(random.nextInt(objects.size())));
      text.append(List.of(" .\n", " .\n", ".\n", " .\r\n# note\n\n", " . ").get(random.nextInt(5)));
    }
    assertThat(quads(parse(text.toString(), "a.nt")))
        .hasSize(501)
        .isEqualTo(quads(parse(text.toString(), "a.ttl")));
    assertThat(warnings).isEmpty();
  }

  @Test
  void clashingPrefixesResolveAlikeInAnyOrder() throws IOException {
    Path first =
        Files.writeString(folder.resolve("a.ttl"), "@prefix ex: <urn:x:a> . ex:s ex:p 1 .");
    Path second =
        Files.writeString(folder.resolve("b.ttl"), "@prefix ex: <urn:x:b> . ex:s ex:p 1 .");
    assertThat(read(second, first).prefixes())
        .isEqualTo(read(first, second).prefixes())
        .isEqualTo(Map.of("ex", "urn:x:a", "ex2", "urn:x:b"));
  }

  private Document parse(String text, String name) {
    return RdfReader.parse(text, name, warnings::add);
  }
}
