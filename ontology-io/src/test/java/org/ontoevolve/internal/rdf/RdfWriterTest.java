package org.ontoevolve.internal.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.rdf.Fixtures.EX;
import static org.ontoevolve.internal.rdf.Fixtures.EXTENSIONS;
import static org.ontoevolve.internal.rdf.Fixtures.lines;
import static org.ontoevolve.internal.rdf.Fixtures.read;
import static org.ontoevolve.internal.rdf.Fixtures.shuffled;
import static org.ontoevolve.internal.rdf.Fixtures.triples;
import static org.ontoevolve.internal.rdf.Fixtures.turtle;
import static org.ontoevolve.internal.rdf.Fixtures.written;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.OutputTarget;

class RdfWriterTest {
  private static final String AWKWARD =
      """
      @prefix GO: <http://example.org/GO_> . @prefix mailto: <http://example.org/mail/> .
      :x :size "01"^^xsd:integer, "1"^^xsd:integer, "1.50"^^xsd:decimal, "1."^^xsd:decimal,
        "1e0"^^xsd:double, "TRUE"^^xsd:boolean, true, "", ""@en, ""^^:type, "colour"@en-GB,
        " a\\r\\n\\"b\\"\\"\\"\\n\\t\\\\ <&> ]]> é😀\\uFFFD\\"", "<b >x</b>"^^rdf:XMLLiteral,
        "{ }"^^rdf:JSON, "2020-01-01T00:00:00+00:00"^^xsd:dateTimeStamp ;
        :at "2020-01-01T00:00:00.123456789012345Z"^^xsd:dateTime ;
        a "text", [], rdf:Description, GO:1 ;
        <http://other.example/a%20b/p> <mailto:a@example.org>, <http://example.org/a.>, :, :é,
          <http://example.org/?a=1&b=2>, <http://example.org///x> ;
        :list (), (1 (:a []) [ :p (:b) ]), (:a _:shared [ :p 1 ] (:c)) ; :p _:shared .
      _:self :p _:self . _:head rdf:first _:head ; rdf:rest (:a) .
      _:ring rdf:first :a ; rdf:rest ( [ :back _:ring ] ) . (:loose :list) :p 1 .
      """;

  @TempDir Path folder;

  static List<String> extensions() {
    return EXTENSIONS;
  }

  @ParameterizedTest
  @MethodSource("extensions")
  void awkwardTermsAndStructuresComeBackAsTyped(String extension) {
    Document document = turtle(AWKWARD);
    Document back = read(written(document, folder.resolve("out." + extension)));
    assertThat(lines(back)).containsExactlyElementsOf(lines(document));
    assertThat(String.join("\n", lines(back))).contains("\"01\"^^", "\"1\"^^", "\"1.50\"^^");
    if (!extension.startsWith("n")) {
      assertThat(back.prefixes()).containsEntry("", EX).containsEntry("GO", EX + "GO_");
    }
  }

  @ParameterizedTest
  @MethodSource("extensions")
  void shuffledInputGivesTheSameBytes(String extension) {
    Document document = turtle(AWKWARD);
    Path first = written(document, folder.resolve("a." + extension + ".gz"));
    Path second =
        written(
            shuffled(document, new Random(3)),
            folder.resolve(("b." + extension + ".gz").toUpperCase(Locale.ROOT)));
    assertThat(second).hasSameBinaryContentAs(first);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "trig", "rdf"})
  void randomTanglesOfListCellsComeBack(String extension) {
    Random random = new Random(4);
    StringBuilder text = new StringBuilder();
    for (int tangle = 0; tangle < 1500; tangle++) {
      String cell = "_:t" + tangle + "c";
      Supplier<String> any =
          () ->
              List.of("rdf:nil", ":a", "1", cell + random.nextInt(5), cell + random.nextInt(5))
                  .get(random.nextInt(5));
      for (int index = random.nextInt(4); index < 4; index++) {
        String rest =
            random.nextBoolean() ? any.get() : index == 3 ? "rdf:nil" : cell + (index + 1);
        String graph = extension.equals("trig") ? ":g" + random.nextInt(9) / 8 : "";
        text.append(
            graph
                + " { "
                + cell
                + index
                + " rdf:first "
                + any.get()
                + " ; rdf:rest "
                + rest
                + " }\n");
      }
    }
    Document document = turtle(text.toString());
    assertThat(lines(read(written(document, folder.resolve("out." + extension)))))
        .isEqualTo(lines(document));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "rdf"})
  void deepChainsAndLongListsComeBack(String extension) {
    String chain =
        IntStream.range(0, 5000)
            .mapToObj(link -> "_:n" + link + " :p _:n" + (link + 1) + " .")
            .collect(Collectors.joining("\n"));
    Document document =
        turtle(chain + " :a :p (" + " :b".repeat(5000) + "), (" + " 1".repeat(5000) + ") .");
    assertThat(lines(read(written(document, folder.resolve("out." + extension)))))
        .isEqualTo(lines(document));
  }

  @Test
  void turtleIsGroupedPrefixedAndNested() {
    Document document =
        turtle(":A :is [ owl:unionOf (:B :C) ], :D ; a owl:Class . :z a owl:Ontology .");
    assertThat(written(document, folder.resolve("out.ttl")))
        .content()
        .endsWith(
            """
        :z
            a owl:Ontology .

        :A
            a owl:Class ;
            :is :D ,
                [
                    owl:unionOf (
                        :B
                        :C
                    )
                ] .
        """);
  }

  @Test
  void rdfXmlHasTypedElementsAndCollections() {
    assertThat(written(turtle(":A a owl:Class ; owl:unionOf (:B) ."), folder.resolve("out.owl")))
        .content()
        .contains(
            """
            <owl:Class rdf:about="http://example.org/A">
                <owl:unionOf rdf:parseType="Collection">
                    <rdf:Description rdf:about="http://example.org/B"/>
                </owl:unionOf>
            </owl:Class>
        """);
  }

  @ParameterizedTest
  @MethodSource("extensions")
  void severalGraphsSurviveOrAreRefused(String extension) {
    Document document = turtle(":a :p _:x . :g { :a :p _:x, [] } _:x { :a :p 1 }");
    Path file = folder.resolve("out." + extension);
    if (List.of("nq", "trig", "jsonld").contains(extension)) {
      assertThat(lines(read(written(document, file)))).isEqualTo(lines(document));
    } else {
      assertThatThrownBy(() -> OutputTarget.ontology(file).with(document).write())
          .hasMessageContaining("several graphs");
      assertThatThrownBy(() -> OutputTarget.ontology(file).with(document))
          .hasMessageContaining("several graphs");
    }
  }

  @Test
  void aSingleNamedGraphIsWrittenAsItsTriplesWithTheSameLabels() {
    Document document = turtle(":g { :a :p [ :q 1 ] }");
    assertThat(written(document, folder.resolve("out.nt")))
        .content()
        .isEqualTo(String.join("\n", triples(document)) + "\n");
    assertThat(lines(read(folder.resolve("out.nt")))).isEqualTo(triples(document));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":a <http://example.org/1> 1",
        ":a rdf:li 1",
        ":a :p '\\u0001'",
        ":a :p 'x'@ar--rtl",
        ":a :p <http://example.org/a/../b>",
        ":a :p <http://example.org/a\\u0020b>"
      })
  void whatRdfXmlCannotHoldIsRefusedAndTurtleHoldsIt(String triple) throws IOException {
    Document document = turtle(triple + " .");
    Path file = Files.writeString(folder.resolve("out.rdf"), "old");
    assertThatThrownBy(() -> OutputTarget.ontology(file).with(document).write())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("out.rdf", "use .ttl");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.rdf");
    assertThat(lines(read(written(document, folder.resolve("out.ttl")))))
        .isEqualTo(lines(document));
  }

  @ParameterizedTest
  @MethodSource("extensions")
  void anEmptyDocumentComesBack(String extension) {
    assertThat(read(written(turtle(""), folder.resolve("out." + extension))).size()).isZero();
  }

  @Test
  void aBadTargetFailsAtOnce() {
    assertThatThrownBy(() -> OutputTarget.ontology(folder.resolve("out.csv")))
        .hasMessageContaining(".ttl");
    assertThatThrownBy(() -> OutputTarget.ontology(folder.resolve("no/out.ttl")))
        .hasMessageContaining("no directory");
    assertThatThrownBy(() -> OutputTarget.ontology(folder)).hasMessageContaining("is a directory");
  }
}
